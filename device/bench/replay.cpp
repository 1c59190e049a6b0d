#include "device/bench/replay.h"

#include "core/base/phrases.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

#include <cmath>

namespace arcscope::bench {

double parseSpeed(const QString& text)
{
    const std::optional<typed::Quantity> number = typed::quantity(text);
    if (number && number->asThousands && text.contains(',')) {
        throw Error(Error::Kind::Input, Tr::tr("“%1” is ambiguous.").arg(text),
                    Tr::tr("Write %1 or %2.").arg(number->value).arg(*number->asThousands));
    }
    if (!number || !QStringList{"", "x", "×"}.contains(number->unit)
        || !(number->value >= 0.001 && number->value <= 1000)) {
        throw Error(Error::Kind::Input, Tr::tr("“%1” is not a speed.").arg(text),
                    Tr::tr("Specify a factor from 0.001 to 1000. With 2, the replay takes half the time."));
    }
    return number->value;
}

void Replay::add(const trace::Record& record)
{
    if (!record.isPacket())
        return;
    if (record.isCutShort() || record.outcome.isBad() || !arcnet::isValidLength(record.data().size())
        || record.source().isBroadcast()) {
        ++m_unusable;
        return;
    }
    if (m_entries.size() == maxPackets) {
        throw Error(Error::Kind::Input,
                    Tr::tr("A replay can have %1 packets at most.").arg(groupedNumber(maxPackets)),
                    Tr::tr("Choose a shorter part of the trace."));
    }
    m_entries.push_back(
        {record.orderedTime(), {record.source(), record.destination(), toBytes(record.data())}});
    m_senders.insert(record.source());
}

void Replay::forEach(const Choice& choice,
                     const std::function<void(Duration, const arcnet::Packet&)>& take) const
{
    constexpr Duration year = 366 * 24h;
    std::optional<Timestamp> first;
    Duration offset{};
    for (const auto& [time, packet] : m_entries) {
        if (choice.sender && packet.source != choice.sender)
            continue;
        first = first.value_or(time);
        const double scaled = double(timeBetween(*first, time).count()) / choice.speed;
        if (scaled > double(year.count())) {
            throw Error(Error::Kind::Input, Tr::tr("The replay would take more than a year."),
                        Tr::tr("Choose a shorter part of the trace."));
        }
        offset = std::max(offset, Duration(std::llround(scaled))); // the order holds, whatever the stamps say
        take(offset, packet);
    }
}

Plan Replay::plan(const Choice& choice) const
{
    Plan plan{.tolerance = 2ms};
    forEach(choice, [&](Duration offset, const arcnet::Packet& packet) {
        plan.traffic.push_back({.to = packet.destination, .data = packet.data, .start = offset});
    });
    return plan;
}

QStringList Replay::announcement(const Choice& choice) const
{
    struct Share {
        std::uint64_t packets = 0;
        std::uint64_t bytes = 0;
    };
    std::map<arcnet::NodeId, Share> shares;
    std::uint64_t packets = 0;
    Duration length{};
    forEach(choice, [&](Duration offset, const arcnet::Packet& packet) {
        Share& share = shares[packet.destination];
        ++share.packets;
        share.bytes += packet.data.size();
        ++packets;
        length = offset;
    });

    QStringList lines{
        packets == 1 ? Tr::tr("One packet from the recording.")
                     : Tr::tr("%1 from the recording, in %2.").arg(packetCount(packets), describe(length))};
    for (const auto& [to, share] : shares) {
        lines << Tr::tr("To %1: %2, %3.")
                     .arg(describeDestination(to), packetCount(share.packets),
                          Tr::tr("%Ln byte(s)", nullptr, share.bytes));
    }
    if (m_unusable > 0)
        lines << Tr::tr("Left out, because damaged or cut short: %1.").arg(packetCount(m_unusable));
    return lines;
}

} // namespace arcscope::bench
