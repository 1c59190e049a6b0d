// The kinds of event, each as a type. docs/formats.md lists their stored form.
// `keyword` is the kind's name in a file and in display filters. An empty text is not stored.
#pragma once

#include "core/arcnet/line_settings.h"
#include "core/arcnet/node_id.h"
#include "core/base/bytes.h"
#include "core/trace/capabilities.h"
#include "core/trace/event_line.h"
#include "core/trace/line_event_types.h"

namespace arcscope::trace::event {

// How a source is attached to the line. It states only what it knows.
struct Settings {
    QString mode; // of a USB22: passive, monitor or join
    std::optional<arcnet::DataRate> rate;
    std::optional<arcnet::NodeId> id;
    std::optional<arcnet::Timeouts> timeouts;
    std::optional<arcnet::Signalling> signalling;
    QString chip;
    std::optional<Capabilities> capabilities;

    // As stated, or else as the mode implies.
    Capabilities abilities() const { return capabilities.value_or(capabilitiesOfMode(mode)); }
};

struct CaptureStarted {
    static constexpr auto keyword = "capture-started";
    std::optional<qint64> format;
    QString program;
    QString device;
    bool emulated = false;
    Settings settings;
    std::optional<qint64> part;  // the file's number in a rotated set
    std::optional<qint64> began; // seconds since 1970, the same in all files of that set
};

struct CaptureStopped {
    static constexpr auto keyword = "capture-stopped";
    std::optional<qint64> packets;
};

// The source is ready, after a wait, a fault or an edit of its settings.
struct Attached {
    static constexpr auto keyword = "attached";
    Settings settings;
};

// Nothing is observed until the source is back. describeCause() has the words for each cause.
struct AdapterLost {
    static constexpr auto keyword = "adapter-lost";
    QString cause;
};

// A limit, a fallback, or something odd that is not known to have lost anything.
struct AdapterNote {
    static constexpr auto keyword = "adapter-note";
    QString code;
    QString text; // in English
    std::optional<Bytes> bytes;
};

struct PossibleLoss {
    static constexpr auto keyword = "possible-loss";
    QString cause;
    std::optional<qint64> packets;
    std::optional<Microseconds> span; // back from this event. It counts as time that was not observed
    std::optional<qint64> events;
    std::optional<Bytes> bytes;

    // Where it begins, given the time of the event.
    Timestamp since(Timestamp time) const { return laterBy(time, -std::max(span.value_or(0us), 0us)); }

    // Small enough to be summed, whatever a file states.
    std::uint64_t knownPackets() const { return std::clamp<qint64>(packets.value_or(0), 0, qint64(1) << 40); }
};

// Off the ring, the chip hears nothing for a moment each time that its lost-token timer fires. That happens
// on a steady beat, so one event stands for many spells. A spell that is off the beat of the last such event
// is recorded at once. So a reader may count on that beat until the next one.
struct DeafSpells {
    static constexpr auto keyword = "deaf-spells";
    static constexpr Duration reportInterval = 1min; // while the beat holds

    qint64 count = 0;
    Microseconds since{};  // back from this event, to the start of the first spell's window
    Microseconds every{};  // from one window to the next
    Microseconds window{}; // each spell lay within a window this long
    Microseconds length{}; // of each spell
};

// The PC's clock was set, and the trace's times did not follow.
struct ClockStep {
    static constexpr auto keyword = "clock-step";
    Microseconds step{};   // forward
    Microseconds offset{}; // how far the clock is now ahead of the trace
};

// The record before this one matched the trigger.
struct Triggered {
    static constexpr auto keyword = "triggered";
    QString filter;
    Microseconds before{};
    Microseconds after{};
};

// From here packets are left out on purpose, because no trigger is near. Events are still kept.
struct Skipping {
    static constexpr auto keyword = "skipping";
};

// The end of such a stretch.
struct Skipped {
    static constexpr auto keyword = "skipped";
    std::optional<qint64> packets;
    std::optional<Microseconds> span;
};

struct Reconfiguration {
    static constexpr auto keyword = "reconfiguration";
    bool own = false;       // our adapter caused it by starting, joining or leaving
    bool byAdapter = false; // our adapter, already a member, went too long without the token

    // From a source that sees every frame.
    std::optional<bool> burst;            // or else the token was lost, and the line went idle
    std::optional<arcnet::NodeId> holder; // of the token that was lost
    std::optional<qint64> count;          // when it stands for so many since the last one
    bool first = false;                   // no token came before it, so the network may just have started

    std::uint32_t times() const { return std::uint32_t(std::clamp<qint64>(count.value_or(1), 1, 100'000)); }
};

// The adapter has received the token.
struct Joined {
    static constexpr auto keyword = "joined";
    std::optional<arcnet::NodeId> id;
};

// The adapter took itself off the ring, and goes on listening.
struct LeftRing {
    static constexpr auto keyword = "left-ring";
    QString cause;
};

// Alone means that our transmitter is on, so there is activity, and no token comes from anyone else.
enum class LineState : std::uint8_t { Ring, Silent, NoToken, LoneNode, Alone };

// The line's state has changed.
struct Line {
    static constexpr auto keyword = "line";
    LineState state = LineState::Ring;
    std::uint8_t diagnostic = 0; // the chip's bits
};

// A sweep of all IDs. It is written when it finds a change, and otherwise about once a minute.
struct Map {
    static constexpr auto keyword = "map";
    arcnet::NodeSet nodes; // never the adapter
    std::optional<Microseconds> sweep;
    std::optional<Microseconds> rotation;
    std::optional<bool> measured; // false when the rotation was calculated from the nodes
};

// How a source that sees every frame saw a node lose the token.
enum class Leaving : std::uint8_t { Unanswered, DamagedToken, NotInvited };

struct NodeLeft {
    static constexpr auto keyword = "node-left";
    arcnet::NodeId id;
    std::optional<Microseconds> silent; // since it last took the token
    std::optional<Leaving> how;
};

// A node that was not on the last map.
struct NodeJoined {
    static constexpr auto keyword = "node-joined";
    arcnet::NodeId id;
};

enum class SendResult : std::uint8_t { Acknowledged, Unacknowledged, Refused, Broadcast, NoToken };

// The adapter tried to send a packet.
struct Sent {
    static constexpr auto keyword = "sent";
    arcnet::NodeId to;
    qint64 length = 0;
    SendResult result = SendResult::Acknowledged;
    Microseconds took{};
    std::optional<Bytes> bytes; // when the packet is not known to have been on the line
};

// The user's own edits and commands.
struct RegisterWrite {
    static constexpr auto keyword = "register-write";
    QString key; // in the register table
    std::uint8_t value = 0;
    std::optional<std::uint8_t> was;
};

enum class ProbeState : std::uint8_t { Started, Finished };

struct Probe {
    static constexpr auto keyword = "probe";
    ProbeState state = ProbeState::Started;
    arcnet::NodeSet nodes; // those that are asked
};

// What the user calls a node. The last one for an ID holds for the whole trace.
struct Name {
    static constexpr auto keyword = "name";
    arcnet::NodeId id;
    QString name;
    QString segment;
    QString location;
    QString notes;
};

// A note that the user dropped on the timeline.
struct Marker {
    static constexpr auto keyword = "marker";
    std::optional<qint64> number; // from 1
    QString text;
};

// The words for an earlier marker, typed after it was dropped.
struct MarkerNote {
    static constexpr auto keyword = "marker-note";
    qint64 marker = 0;
    QString text;
};

// Another program's line, a kind from a later version, or one of ours without a value that it needs.
struct Other {
    static constexpr auto keyword = "";
    EventLine line;
};

// The stored words: "no-token".
QString keyword(LineState state);
QString keyword(SendResult result);

} // namespace arcscope::trace::event
