#include "core/statistics/statistics.h"

#include "core/base/tr.h"

namespace arcscope::statistics {

Statistics::Statistics(const measure::Scope& scope)
    : m_meter(scope)
    , m_streams(scope.period)
{
}

measure::Usage Statistics::add(const decode::Decoded& decoded)
{
    if (!m_meter.period().contains(decoded.record.orderedTime())) {
        passOver(decoded);
        return {};
    }
    const measure::Usage amount = observe(decoded, true);
    switch (decoded.record.kind()) {
    case trace::RecordKind::Packet: addPacket(decoded, amount); break;
    case trace::RecordKind::Event: ++m_events; break;
    }
    if (decoded.event)
        m_line.add(*decoded.event);
    return amount;
}

void Statistics::passOver(const decode::Decoded& decoded)
{
    observe(decoded, false);
    if (decoded.bacnet)
        m_bacnet.identify(decoded.record, *decoded.bacnet);
}

measure::Usage Statistics::observe(const decode::Decoded& decoded, bool isCounted)
{
    m_streams.add(decoded.record, decoded.context, decoded.event, isCounted,
                  decoded.dissection.damage() > decode::Damage::CutByCapture);
    const measure::Usage amount = m_meter.add(decoded.record, decoded.event);
    if (decoded.record.droppedBefore > 0)
        m_lastPacket.reset();
    if (!decoded.event)
        return amount;
    m_names.add(*decoded.event);
    if (const trace::event::Settings* settings = decoded.event->settings())
        m_seesFrames = m_seesFrames || settings->abilities().seesFrames;
    const auto* loss = decoded.event->as<trace::event::PossibleLoss>();

    if (m_meter.observation().isInGap() || (loss && loss->span))
        m_lastPacket.reset(); // nobody knows that the line had a gap
    return amount;
}

void Statistics::addPacket(const decode::Decoded& decoded, const measure::Usage& amount)
{
    const trace::Record& record = decoded.record;
    m_total += amount;
    addToSecond(record.orderedTime(), amount);
    m_lengths.add(amount.bytes);
    if (const auto last = std::exchange(m_lastPacket, record.orderedTime()))
        addGap(*last, record);
    if (decoded.bacnet)
        m_bacnet.add(record, *decoded.bacnet, decoded.context);
    m_traffic.add(decoded.dissection, amount);
    m_broadcasts += record.frame.size() >= 2 && record.destination().isBroadcast() ? 1 : 0;
    m_damaged += decoded.dissection.damage() == decode::Damage::None ? 0 : 1;
}

void Statistics::addGap(Timestamp last, const trace::Record& packet)
{
    const Timestamp now = packet.orderedTime();
    const measure::DeafSpells& spells = m_meter.losses().deafSpells;
    const bool mayHidePacket =
        spells.overlap(last, now) && spells.explainGap(last, now, m_recentGaps.usual());
    m_gaps.add(timeBetween(last, now), packet.number, mayHidePacket);
    if (!mayHidePacket)
        m_recentGaps.add(timeBetween(last, now));
}

void Statistics::addToSecond(Timestamp time, const measure::Usage& amount)
{
    const qint64 second = timeBetween(m_meter.observation().start(), time) / 1s;
    if (second != m_second) {
        for (qint64 passed = std::abs(second - m_second); passed > 0 && m_thisSecond.pending() > 0ns;
             --passed)
            m_thisSecond.advance();
        m_second = second;
        m_packetsThisSecond = 0;
    }
    m_thisSecond.add(amount.busy);
    m_peakPackets = std::max(m_peakPackets, ++m_packetsThisSecond);
    m_peakBusy = std::max(m_peakBusy, m_thisSecond.busy());
}

// A first byte that keeps changing is no system code, so the protocol that it stands for proves nothing.
Figure Statistics::damaged(const StreamList& streams) const
{
    std::uint64_t count = m_damaged;
    QString filter = "damage";
    for (const Stream& stream : streams.streams) {
        if (stream.match.starts.empty() && stream.content.malformed > 0
            && 4 * stream.content.decoded < stream.content.packets) {
            count -= stream.content.malformed;
            filter += " && !(_ws.malformed > 1 && " + stream.match.filter() + ')';
        }
    }
    return {{"damaged", Tr::tr("Damaged packets")}, count, filter};
}

std::vector<Figure> Statistics::figures() const
{
    return figures(m_damaged > 0 ? streams() : StreamList());
}

std::vector<Figure> Statistics::figures(const StreamList& streams) const
{
    const Duration time = m_meter.observation().packetTime();
    const bool hasPeak = time >= 1s;
    const measure::Losses& losses = m_meter.losses();
    const bool wasDeaf = losses.deafSpells.count() > 0;
    return {
        {{"packets", Tr::tr("Packets")}, m_total.packets, "arcnet"},
        {{"bytes", Tr::tr("Data bytes")}, m_total.bytes},
        {{"broadcasts", Tr::tr("Broadcasts")}, m_broadcasts, "arcnet.dst == 0"},
        damaged(streams),
        {{"events", Tr::tr("Events")}, m_events, "event"},
        {{"possible_losses", Tr::tr("Possible losses")},
         losses.possible(),
         R"(event.kind in {"possible-loss", "deaf-spells"} || frame.drop_count)"},
        {{"lost_packets", Tr::tr("Packets known to be lost")},
         losses.packets > 0 ? Cell(losses.packets) : Cell()},
        {{"deaf_spells", Tr::tr("Deaf intervals of the adapter")},
         wasDeaf ? Cell(losses.deafSpells.count()) : Cell(),
         R"(event.kind == "deaf-spells")"},
        {{"deaf_us", Tr::tr("Time in deaf intervals"), Unit::Microseconds},
         wasDeaf ? Cell(losses.deafSpells.total()) : Cell()},
        {{"observed_us", Tr::tr("Time observed"), Unit::Microseconds}, time},
        {{"packets_per_second", Tr::tr("Packets a second"), Unit::PerSecond},
         time > 0ns ? Cell(double(m_total.packets) / toSeconds(time)) : Cell()},
        {{"peak_packets_per_second", Tr::tr("Most packets in a second")},
         hasPeak ? Cell(m_peakPackets) : Cell()},
        {{"rate", Tr::tr("Data rate in bit/s")}, rate() ? Cell(bitsPerSecond(*rate())) : Cell()},
        {{"load_percent", Tr::tr("Line load"), Unit::Percent}, m_total.loadOver(time)},
        {{"peak_load_percent", Tr::tr("Highest load in a second"), Unit::Percent},
         hasPeak ? Cell(measure::Usage{.busy = m_peakBusy}.loadOver(1s)) : Cell()},
        {{"mean_response_us", Tr::tr("Mean BACnet response time"), Unit::Microseconds},
         m_bacnet.overall().mean()},
        {{"longest_response_us", Tr::tr("Longest BACnet response time"), Unit::Microseconds},
         m_bacnet.overall().longest()},
    };
}

std::vector<Table> Statistics::tables() const
{
    const Duration observed = m_meter.observation().packetTime();
    std::vector<Table> all;
    all.push_back(m_traffic.nodes(observed, m_names));
    all.push_back(m_traffic.pairs(observed, m_names));
    all.push_back(m_traffic.protocols(observed));
    all.push_back(m_lengths.table());
    all.push_back(m_gaps.table("gaps", Tr::tr("Gaps")));
    all.back().note = m_seesFrames
        ? Tr::tr("The time from the start of one counted packet to that of the next.")
        : Tr::tr("The time from one counted packet to the next, by the PC's time stamps.");
    if (m_meter.losses().deafSpells.count() > 0)
        all.back().note +=
            ' ' + Tr::tr("A long gap may hide a packet that was sent while the adapter could not receive.");
    all.push_back(m_bacnet.devices(m_names));
    all.push_back(m_bacnet.services());
    all.push_back(m_bacnet.errors(m_names));
    all.push_back(m_bacnet.responseTimes());
    return all;
}

std::optional<Table> Statistics::lineTable() const
{
    return m_seesFrames ? std::optional(m_line.table(m_names)) : std::nullopt;
}

} // namespace arcscope::statistics
