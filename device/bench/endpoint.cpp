#include "device/bench/endpoint.h"

#include "core/base/tr.h"

namespace arcscope::bench {

Endpoint::Endpoint(commands::Station& station, Keeps keeps, const decode::FieldSet& wanted,
                   const messages::Description& description)
    : m_sender(station.sender())
    , m_context(station.context())
    , m_keeps(keeps)
    , m_epoch(wallClock() - now().time_since_epoch())
    , m_tracker(wanted, decode::DecodeAs(description))
    , m_dissection(wanted)
{
    auto& listeners = m_context.packetListeners;
    m_listener = listeners.insert(listeners.end(), std::bind_front(&Endpoint::hear, this));
}

Endpoint::~Endpoint()
{
    m_context.packetListeners.erase(m_listener);
}

Task<> Endpoint::awaitRing()
{
    co_await m_sender.awaitMembership();
    co_await m_context.scheduler.sleepUntil(m_context.ring.formedBy);
    requireRing();
}

Task<> Endpoint::wait(std::function<bool()> until, Instant deadline)
{
    co_await m_context.scheduler.until([&] { return !m_context.ring.transmitter || (until && until()); },
                                       deadline);
    requireRing();
}

Task<controller::SendOutcome> Endpoint::send(arcnet::NodeId to, Bytes data)
{
    requireRing();
    return m_sender.send(to, std::move(data));
}

void Endpoint::requireRing() const
{
    if (!m_context.ring.transmitter)
        throw Error(Error::Kind::Device, Tr::tr("The adapter is off the ring, so nothing more is sent."));
}

// The tracker sees the adapter's own packets too, so that it can pair a reply with its request.
void Endpoint::hear(arcnet::NodeId source, arcnet::NodeId destination, ByteView data)
{
    if (m_keeps == Keeps::Nothing)
        return;
    Arrival arrival{++m_heard, now(), Bytes(2 + data.size())};
    arrival.frame[0] = source.value();
    arrival.frame[1] = destination.value();
    std::ranges::copy(data, arrival.frame.begin() + 2);
    arrival.context = m_tracker.follow(recordOf(arrival));

    const arcnet::NodeId own = m_context.ring.id;
    if (source == own || (m_keeps == Keeps::ForAdapter && destination != own && !destination.isBroadcast()))
        return;
    m_arrivals.push_back(std::move(arrival));
    if (m_arrivals.size() > maxArrivals) {
        m_arrivals.pop_front();
        ++m_dropped;
    }
}

trace::Record Endpoint::recordOf(const Arrival& arrival) const
{
    return {.number = arrival.number,
            .time = m_epoch + arrival.time.time_since_epoch(),
            .frame = arrival.frame,
            .originalLength = std::uint32_t(arrival.frame.size())};
}

const decode::Dissection& Endpoint::dissect(const Arrival& arrival)
{
    m_dissection.decode(recordOf(arrival), arrival.context);
    return m_dissection;
}

} // namespace arcscope::bench
