// Tells from the tokens who is on the ring, and records each change: the map, the nodes that leave and join,
// the reconfigurations and the line's state. A node is on the ring when it answers its invitation.
#pragma once

#include "core/arcnet/timing.h"
#include "core/line/frame.h"
#include "core/line/records/allowance.h"
#include "core/line/records/record_writer.h"

namespace arcscope::line {

class RingWatch {
public:
    // What a frame meant for the ring.
    struct News {
        bool tookToken = false;           // its sender did
        std::optional<Duration> rotation; // which that completed
        bool wasMissed = false;           // it invited a node of the ring, in vain
    };

    RingWatch(RecordWriter& writer, arcnet::DataRate rate);

    void setTimeouts(arcnet::Timeouts timeouts);

    // `before` is the frame before it, without its characters.
    News add(const Frame& frame, const Frame& before);

    // Notices what has failed to happen. Call it at nextLook().
    void look();
    Duration nextLook() const { return m_nextLook; }

    void finish();
    void resume(); // after a gap

    bool isRebuilding() const { return m_isRebuilding; }
    const arcnet::NodeSet& members() const { return m_members; }

private:
    struct Node {
        Duration lastTook{};
        bool wasMember = false;
        int missesTold = 0; // since it left
        Duration lastMissTold{};
    };

    bool showsTokenTaken(const Frame& frame);
    std::optional<Duration> takeToken(arcnet::NodeId id);
    std::optional<Duration> closeLap(arcnet::NodeId id);
    bool addInvitation(const Frame& token);
    void reconfigure(bool isBurst, arcnet::NodeId holder);
    void writeFolded();
    void join(arcnet::NodeId id);
    void leave(arcnet::NodeId id, trace::event::Leaving how);
    void writeMap(std::optional<Duration> rotation);
    void enter(trace::event::LineState state);

    RecordWriter& m_writer;
    arcnet::DataRate m_rate;
    arcnet::Timing m_timing;
    std::array<Node, 256> m_nodes{};
    arcnet::NodeSet m_members;
    arcnet::NodeSet m_candidates; // new IDs that have seemed to take the token once

    // A lap ends when a node takes the token for the second time.
    arcnet::NodeSet m_lap;
    arcnet::NodeId m_lapFirst;
    bool m_isRebuilding = false;
    bool m_isAfterBurst = false;
    int m_unansweredInRow = 0;

    std::optional<trace::event::LineState> m_state;
    std::optional<Duration> m_lastMap;
    bool m_hasChanged = false; // since then
    bool m_sawToken = false;
    bool m_sawReconfiguration = false;
    Duration m_began;
    Duration m_lastActivity;
    Duration m_lastToken;
    Duration m_nextLook;

    // A ring in trouble can change thousands of times a second.
    Allowance m_changes{2000, 50};
    Allowance m_reconfigurations{200, 10};
    qint64 m_folded = 0; // reconfigurations beyond that
};

} // namespace arcscope::line
