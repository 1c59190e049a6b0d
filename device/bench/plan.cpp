#include "device/bench/plan.h"

#include "core/arcnet/packet.h"
#include "core/base/phrases.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

namespace arcscope::bench {

namespace {

constexpr std::uint8_t diagnosticSystemCode = 0x80;

QString withName(const QString& name, const QString& sentence)
{
    return name.isEmpty() ? sentence : printable(name) + ": " + sentence;
}

} // namespace

bool Plan::sendsNothing() const
{
    return std::ranges::none_of(traffic, &TimedPacket::enabled)
        && std::ranges::none_of(replies, &ReplyRule::enabled);
}

arcnet::NodeSet Plan::destinations() const
{
    arcnet::NodeSet nodes;
    const auto add = [&](const auto& entries) {
        for (const auto& entry : entries) {
            if (const std::optional<arcnet::NodeId> to = entry.to; entry.enabled && to && !to->isBroadcast())
                nodes.insert(*to);
        }
    };
    add(traffic);
    add(replies);
    return nodes;
}

Plan Ping::plan() const
{
    Bytes data(length);
    data.at(0) = diagnosticSystemCode;
    return {.traffic = {{.to = to, .data = data, .every = every, .count = count}}};
}

Bytes parseData(const QString& text)
{
    Bytes data = typed::hexBytes(text);
    arcnet::checkLength(data.size());
    return data;
}

std::uint64_t parseCount(const QString& text)
{
    return std::uint64_t(typed::integer(text, 1, 1'000'000'000));
}

Duration parseTime(const QString& text)
{
    const Duration time = typed::duration(text);
    if (time > 24h)
        throw Error(Error::Kind::Input, Tr::tr("“%1” is longer than a day, which is the limit.").arg(text));
    return time;
}

arcnet::NodeId parsePingTarget(const QString& text)
{
    const arcnet::NodeId to = arcnet::parseDestination(text);
    if (to.isBroadcast()) {
        throw Error(Error::Kind::Input,
                    Tr::tr("Broadcasts are never acknowledged, so they cannot be used for a ping."),
                    Tr::tr("Specify a node ID from 1 to 255."));
    }
    return to;
}

filter::Filter parseFilter(const QString& text, const messages::Description& description)
{
    filter::Filter compiled;
    try {
        compiled = filter::Filter::compile(text, {}, description);
    } catch (const filter::SyntaxError& error) {
        throw Error(Error::Kind::Input,
                    Tr::tr("Column %1: %2").arg(QString::number(error.place().start + 1), error.message()),
                    error.remedy());
    }
    if (compiled.isEmpty()) {
        throw Error(Error::Kind::Input, Tr::tr("The filter is empty."),
                    Tr::tr("Write one like arcnet.src == 5. The filter “arcnet” matches every packet."));
    }
    if (compiled.fields().contains(decode::Field::ApduReply)) {
        throw Error(Error::Kind::Input, Tr::tr("bacapp.response_in is not known yet when a packet arrives."),
                    Tr::tr("Use bacapp.response_to on the replies."));
    }
    if (compiled.fields().contains(decode::Field::FrameTimeDeltaShown))
        throw Error(Error::Kind::Input,
                    Tr::tr("frame.time_delta_displayed has no meaning here, where nothing is displayed."));
    return compiled;
}

QString describeDestination(arcnet::NodeId to)
{
    return to.isBroadcast() ? Tr::tr("all nodes") : Tr::tr("node %1").arg(to.toString());
}

QString describeData(ByteView data)
{
    constexpr std::size_t shown = 12;
    return QString("%1 (%2%3)")
        .arg(Tr::tr("%Ln byte(s)", nullptr, data.size()),
             toHex(data.first(std::min(shown, data.size())), ' '), data.size() > shown ? " …" : "");
}

QString describeContent(ByteView data, const messages::Message* message)
{
    const QString values = message ? message->valuesText(data) : QString();
    return values.isEmpty() ? describeData(data) : message->name + " (" + values + ')';
}

QString describeTiming(const TimedPacket& packet)
{
    QStringList parts;
    if (!packet.every || packet.count == 1U) {
        parts << Tr::tr("once");
    } else {
        parts << (*packet.every == 0s ? Tr::tr("as fast as possible")
                                      : Tr::tr("every %1").arg(describe(*packet.every)));
        parts << (packet.count ? Tr::tr("%Ln time(s)", nullptr, *packet.count) : Tr::tr("until stopped"));
    }
    if (packet.start > 0s)
        parts << Tr::tr("starting after %1").arg(describe(packet.start));
    return parts.join(", ");
}

QString describeTiming(const ReplyRule& rule)
{
    QStringList parts{Tr::tr("in reply to “%1”").arg(printable(rule.when.text().simplified()))};
    if (rule.after > 0s)
        parts << Tr::tr("%1 later").arg(describe(rule.after));
    if (rule.count)
        parts << Tr::tr("%1 at most").arg(packetCount(*rule.count));
    return parts.join(", ");
}

QStringList describePlan(const Plan& plan)
{
    QStringList lines;
    const auto add = [&](const auto& entry, const QString& to) {
        if (entry.enabled) {
            lines << withName(
                entry.name,
                Tr::tr("%1 to %2, %3.")
                    .arg(describeContent(entry.data, entry.message.get()), to, describeTiming(entry)));
            if (entry.message && entry.message->counter())
                lines.last() += ' ' + Tr::tr("Its counter goes up with each packet.");
            if (const auto from = entry.message ? entry.message->match.from : std::nullopt;
                from && from != plan.id)
                lines.last() += ' ' + Tr::tr("A receiver may expect it from node %1.").arg(from->toString());
        }
    };
    for (const TimedPacket& packet : plan.traffic)
        add(packet, describeDestination(packet.to));
    for (const ReplyRule& rule : plan.replies)
        add(rule, rule.to ? describeDestination(*rule.to) : Tr::tr("the sender"));
    return lines;
}

} // namespace arcscope::bench
