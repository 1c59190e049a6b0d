#include "core/points/collector.h"

namespace arcscope::points {

using namespace decode::bacnet;

namespace {

// Requests to read are half of all packets, and tell only that their sender is there.
bool hasTellingParameters(const decode::BacnetFacts& facts)
{
    const bool asksToRead = facts.type == PduType::ConfirmedRequest
        && (facts.confirmedService == ConfirmedService::ReadProperty
            || facts.confirmedService == ConfirmedService::ReadPropertyMultiple);
    return facts.type && !asksToRead && facts.type != PduType::SimpleAck
        && facts.unconfirmedService != UnconfirmedService::WhoIs;
}

} // namespace

Collector::Collector(const measure::Period& period, std::size_t maxListed)
    : m_period(period)
    , m_catalog(maxListed)
{
}

void Collector::add(const decode::Decoded& decoded)
{
    const Timestamp time = decoded.record.orderedTime();
    const Phase phase = time < m_period.from ? Phase::Before
        : m_period.endsBefore(time)          ? Phase::After
                                             : Phase::Within;
    m_catalog.end = std::max(m_catalog.end, std::min(time, m_period.to));
    if (decoded.event) {
        m_catalog.names.add(*decoded.event);
        if (const auto* started = decoded.event->as<trace::event::CaptureStarted>())
            m_catalog.emulated |= started->emulated;
    } else if (decoded.bacnet && !decoded.bacnet->damaged && !decoded.record.source().isBroadcast()) {
        addPacket(decoded, phase);
    }
}

void Collector::addPacket(const decode::Decoded& decoded, Phase phase)
{
    const decode::BacnetFacts& facts = *decoded.bacnet;
    const trace::Record& packet = decoded.record;
    if (facts.networkMessage == std::uint8_t(NetworkMessage::IAmRouter)) {
        for (const std::uint16_t network : listedNetworks(decoded.dissection))
            m_catalog.directory.addRouter(packet.source(), network);
    }
    Device* sender = m_catalog.directory.device(facts.sender(packet));
    if (!sender || sender->isReplacedLater)
        return;

    const decode::Dissection* dissection = &decoded.dissection;
    m_properties.clear();
    if (hasTellingParameters(facts)) {
        if (!dissection->wants(decode::Field::ApduValue)) {
            m_dissection.decode(packet, decoded.context);
            dissection = &m_dissection;
        }
        listProperties(*dissection, m_properties);
    }
    const Message message{
        {packet.orderedTime(), packet.number}, phase, facts, *dissection, m_properties, *sender};
    if (phase == Phase::Within)
        sender->lastHeard = message.stamp;
    sender->onlyAnnounced &= facts.type == PduType::UnconfirmedRequest && !facts.monitoredObject;
    addReport(m_catalog, message);
    m_requests.add(m_catalog, message, decoded.context.request);
}

} // namespace arcscope::points
