#include "core/statistics/statistics.h"

#include "core/base/tr.h"
#include "core/trace/event_kinds.h"

namespace arcscope::statistics {

Statistics::Statistics(std::optional<arcnet::DataRate> rate)
    : m_rateIsGiven(rate.has_value())
    , m_rate(rate)
{
}

decode::FieldSet Statistics::wanted()
{
    return {decode::Field::ApduResponseTime, decode::Field::ApduErrorCode};
}

Traffic Statistics::add(const trace::Record& record, const decode::FrameContext& context)
{
    observe(record);
    if (record.isEvent()) {
        ++m_events;
        return {};
    }
    const Traffic amount{1, dataLength(record), m_rate ? lineTime(record, *m_rate) : 0ns};
    m_total += amount;
    addToSecond(record.time, amount);
    m_lengths.add(amount.bytes);
    if (const auto last = std::exchange(m_lastPacket, record.time))
        m_gaps.add(timeBetween(*last, record.time), record.number);

    if (const auto facts = m_reader.read(record, context))
        m_bacnet.add(record, *facts, context);
    m_traffic.add(m_reader.dissection(), amount);
    m_broadcasts += record.frame.size() >= 2 && record.destination().isBroadcast() ? 1 : 0;
    m_damaged += m_reader.dissection().damage() == decode::Damage::None ? 0 : 1;
    return amount;
}

void Statistics::passOver(const trace::Record& record, const decode::FrameContext& context)
{
    observe(record);
    // An I-Am is nearly always a broadcast, so other packets need not be decoded for it.
    if (record.isEvent() || !record.destination().isBroadcast())
        return;
    if (const auto facts = m_reader.read(record, context))
        m_bacnet.identify(record, *facts);
}

void Statistics::observe(const trace::Record& record)
{
    m_earliest = std::min(m_earliest, record.time);
    m_latest = std::max(m_latest, record.time);
    if (!record.isEvent())
        return;
    const trace::Event event = trace::Event::fromLine(toByteArray(record.data()));
    m_names.add(event);
    if (const auto stated = rateStatedIn(event); stated && !m_rateIsGiven)
        m_rate = stated;
    if (event.kind() == trace::kind::possibleLoss)
        ++m_possibleLosses;
    else if (event.kind() == trace::kind::adapterLost || event.kind() == trace::kind::attached)
        m_isWithoutAdapter = event.kind() == trace::kind::adapterLost;
    else if (event.kind() == trace::kind::skipping || event.kind() == trace::kind::skipped)
        m_isSkipping = event.kind() == trace::kind::skipping;

    if (m_isWithoutAdapter || m_isSkipping) {
        m_blindSince = m_blindSince.value_or(m_latest);
        m_lastPacket.reset(); // nobody knows that the line had a gap
    } else if (const auto since = std::exchange(m_blindSince, std::nullopt)) {
        m_blind += std::min(timeBetween(*since, m_latest), Duration::max() - m_blind);
    }
}

void Statistics::addToSecond(Timestamp time, const Traffic& amount)
{
    const qint64 second = timeBetween(m_earliest, time) / 1s;
    if (std::exchange(m_second, second) != second)
        m_thisSecond = {};
    m_thisSecond += amount;
    m_busiestSecond.packets = std::max(m_busiestSecond.packets, m_thisSecond.packets);
    m_busiestSecond.busy = std::max(m_busiestSecond.busy, m_thisSecond.busy);
}

Duration Statistics::observed() const
{
    return std::max(0ns, timeBetween(m_earliest, m_blindSince.value_or(m_latest)) - m_blind);
}

std::vector<Figure> Statistics::figures() const
{
    const Duration time = observed();
    const bool hasPeak = time >= 1s;
    return {
        {{"packets", Tr::tr("Packets")}, m_total.packets, "arcnet"},
        {{"bytes", Tr::tr("Data bytes")}, m_total.bytes},
        {{"broadcasts", Tr::tr("Broadcasts")}, m_broadcasts, "arcnet.dst == 0"},
        {{"damaged", Tr::tr("Damaged packets")}, m_damaged, "damage"},
        {{"events", Tr::tr("Events")}, m_events, "event"},
        {{"possible_losses", Tr::tr("Possible losses")}, m_possibleLosses, "event.kind == \"possible-loss\""},
        {{"observed_us", Tr::tr("Time observed"), Unit::Microseconds}, time},
        {{"packets_per_second", Tr::tr("Packets a second"), Unit::PerSecond},
         time > 0ns ? Cell(double(m_total.packets) / toSeconds(time)) : Cell()},
        {{"peak_packets_per_second", Tr::tr("Most packets in a second")},
         hasPeak ? Cell(m_busiestSecond.packets) : Cell()},
        {{"rate", Tr::tr("Data rate in bit/s")}, m_rate ? Cell(bitsPerSecond(*m_rate)) : Cell()},
        {{"load_percent", Tr::tr("Line load"), Unit::Percent}, m_total.loadOver(time)},
        {{"peak_load_percent", Tr::tr("Highest load in a second"), Unit::Percent},
         hasPeak ? Cell(m_busiestSecond.loadOver(1s)) : Cell()},
        {{"mean_response_us", Tr::tr("Mean BACnet response time"), Unit::Microseconds},
         m_bacnet.overall().mean()},
        {{"longest_response_us", Tr::tr("Longest BACnet response time"), Unit::Microseconds},
         m_bacnet.overall().longest()},
    };
}

std::vector<Table> Statistics::tables() const
{
    std::vector<Table> all;
    all.push_back(m_traffic.nodes(observed(), m_names));
    all.push_back(m_traffic.pairs(observed(), m_names));
    all.push_back(m_traffic.protocols(observed()));
    all.push_back(m_lengths.table());
    all.push_back(m_gaps.table("gaps", Tr::tr("Gaps")));
    all.back().note = Tr::tr("The time from one counted packet to the next, as the PC stamped them.");
    all.push_back(m_bacnet.devices(m_names));
    all.push_back(m_bacnet.services());
    all.push_back(m_bacnet.errors(m_names));
    all.push_back(m_bacnet.responseTimes());
    return all;
}

} // namespace arcscope::statistics
