// Holds the described messages to their periods, counters and checksums. Its memory is bounded.
#pragma once

#include "core/messages/cycle.h"
#include "core/messages/description.h"

namespace arcscope::messages {

class Supervisor {
public:
    static constexpr std::size_t maxStreams = 4096;

    // One message, from one node to another.
    struct Stream {
        const Message* message;
        arcnet::NodeId source;
        arcnet::NodeId destination;
        Cycle cycle;
        Lapses contentLapses;
        Timestamp last;
        std::optional<Raw> counter;
        std::vector<trace::RecordNumber> afterPauses; // through which the counter stood still
        Timestamp due = Timestamp::max(); // of the next packet, until takeOverdue() has told of it
    };

    explicit Supervisor(Description description = {}, const measure::Period& period = {});

    // It must see every record. Gives the index of the packet's stream, if it is in the period and has one.
    std::optional<std::size_t> add(const trace::Record& record, const trace::Event* event);

    const Description& description() const { return m_description; }
    const BlindSpots& blindSpots() const { return m_blind; }
    const std::vector<Stream>& streams() const { return m_streams; }
    CycleReport report(const Stream& stream) const;
    Timestamp end() const { return std::min(m_blind.latest(), m_period.to); }

    // A message that should have come by now, and has not. It is told once, until it has come again.
    // Call it until it gives nothing, and before adding a record of that time.
    struct Overdue {
        const Message* message;
        Timestamp since;
    };
    std::optional<Overdue> takeOverdue(Timestamp now);

private:
    void checkContent(Stream& stream, const trace::Record& packet) const;

    Description m_description;
    measure::Period m_period;
    BlindSpots m_blind;
    std::vector<Stream> m_streams;
    std::map<std::tuple<const Message*, arcnet::NodeId, arcnet::NodeId>, std::size_t> m_indexOf;
    Timestamp m_nextCheck = Timestamp::max(); // nothing is overdue before this
};

} // namespace arcscope::messages
