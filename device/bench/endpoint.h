// The adapter as the test bench uses it: a node that sends, and keeps what it hears until that is dealt with.
// For the acquisition thread. Every wait throws a device Error once the adapter has left the ring.
#pragma once

#include "core/decode/context_tracker.h"
#include "core/filter/filter.h"
#include "device/commands/station.h"

#include <deque>

namespace arcscope::bench {

struct Arrival {
    trace::RecordNumber number = 0;
    Instant time;
    Bytes frame; // source, destination, data
    decode::FrameContext context;

    arcnet::NodeId source() const { return arcnet::NodeId(frame[0]); }
    arcnet::NodeId destination() const { return arcnet::NodeId(frame[1]); }
    ByteView data() const { return ByteView(frame).subspan(2); }
};

class Endpoint {
public:
    static constexpr std::size_t maxArrivals = 100'000; // past it, the oldest go

    // The adapter's own packets are never kept.
    enum class Keeps : std::uint8_t { Nothing, ForAdapter, Everything };

    // The wanted fields are those of every filter that will be tried.
    Endpoint(commands::Station& station, Keeps keeps, const decode::FieldSet& wanted,
             const messages::Description& description);
    ~Endpoint();
    Q_DISABLE_COPY_MOVE(Endpoint)

    controller::Context& context() const { return m_context; }
    Instant now() const { return m_context.now(); }

    // Until the adapter has its place and the ring has formed, or it is plain that this will not happen.
    Task<> awaitRing();
    Task<> wait(std::function<bool()> until, Instant deadline = never);
    Task<controller::SendOutcome> send(arcnet::NodeId to, Bytes data);

    std::deque<Arrival>& arrivals() { return m_arrivals; }
    std::uint64_t takeDropped() { return std::exchange(m_dropped, 0); }

    // For a filter to judge. It lasts until the next call, and no longer than the arrival.
    const decode::Dissection& dissect(const Arrival& arrival);

private:
    void hear(arcnet::NodeId source, arcnet::NodeId destination, ByteView data);
    trace::Record recordOf(const Arrival& arrival) const;
    void requireRing() const;

    controller::Sender& m_sender;
    controller::Context& m_context;
    Keeps m_keeps;
    Timestamp m_epoch;
    decode::ContextTracker m_tracker;
    decode::Dissection m_dissection;
    std::deque<Arrival> m_arrivals;
    trace::RecordNumber m_heard = 0;
    std::uint64_t m_dropped = 0;
    std::list<controller::Context::PacketListener>::iterator m_listener;
};

} // namespace arcscope::bench
