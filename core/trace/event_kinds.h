// The kinds of event that Arcscope writes, each with its keys.
#pragma once

#include "core/trace/typed_event.h"

namespace arcscope::trace {

namespace kind {

// format, program, device, emulated (0 or 1), mode, timeouts, signalling,
// and unless the capture is waiting for the line: rate (bit/s), id, chip.
// In a rotated set also part and began. Its later files open with events that have restated=1.
constexpr auto captureStarted = "capture-started";
// packets
constexpr auto captureStopped = "capture-stopped";
// mode, rate, id, timeouts, signalling, chip: the adapter is ready, after a wait, a fault or an edit
constexpr auto attached = "attached";
// cause (unplugged, no-answer, refused, chip-reset): nothing is observed until it is attached again
constexpr auto adapterLost = "adapter-lost";
// code, and text (in English) or bytes (hex): a limit, a fallback or something odd that is not known to have
// lost anything
constexpr auto adapterNote = "adapter-note";
// cause, and where known: packets, events, span_us (how far back from this event it reaches), bytes (hex)
constexpr auto possibleLoss = "possible-loss";
// step_us (how far the PC's clock was set forward), offset_us (how far it is now ahead of the trace's times)
constexpr auto clockStep = "clock-step";

// filter, before_us, after_us: the record before this one matched the trigger
constexpr auto triggered = "triggered";
// From here packets are left out on purpose, as no trigger is near. Events are still kept.
constexpr auto skipping = "skipping";
// packets, span_us: the end of such a stretch
constexpr auto skipped = "skipped";

// own (1 when our adapter caused it by starting, joining or leaving),
// and by_adapter=1 when the adapter, already a member, went too long without the token
constexpr auto reconfiguration = "reconfiguration";
// id: the adapter has received the token
constexpr auto joined = "joined";
// cause: the adapter took itself off the ring, and goes on listening
constexpr auto leftRing = "left-ring";
// state (ring, silent, no-token, lone-node, alone), diagnostic (the bits seen). Written when the state
// changes. Alone means that our transmitter is on, so there is activity, and no token comes from anyone else.
constexpr auto line = "line";

// nodes (never the adapter), sweep_us, and where there is a ring: rotation_us, measured (0 when the rotation
// is too quick to time and was worked out from the nodes). Written after a sweep of all IDs that finds
// a change, and otherwise about once a minute.
constexpr auto map = "map";
// id, silent_us (how long ago it was last seen to take the token)
constexpr auto nodeLeft = "node-left";
// id: a node that was not on the last map
constexpr auto nodeJoined = "node-joined";

// to, length, result, took_us, and bytes (hex) when the packet is not known to have been on the line
constexpr auto sent = "sent";
// register (its key in the register table), value, and where known: was. Written for the user's own edits
// and commands.
constexpr auto registerWrite = "register-write";
// state (started, finished), nodes (those that are asked)
constexpr auto probe = "probe";

// id, name, segment: what the user calls a node. The last for an ID holds for the whole trace.
constexpr auto name = "name";
// number (from 1), text: a note that the user dropped on the timeline
constexpr auto marker = "marker";
// marker (its number), text: the words for an earlier marker, typed after it was dropped
constexpr auto markerNote = "marker-note";

} // namespace kind

} // namespace arcscope::trace
