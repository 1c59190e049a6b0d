// The kinds of event that Arcscope writes, each with its keys.
#pragma once

namespace arcscope::trace {

// The version of our use of pcapng, stated by the first event of every trace.
constexpr int formatVersion = 1;

namespace kind {

// format, program, device, emulated (0 or 1), rate (bit/s), mode, id, timeouts, signalling
constexpr auto captureStarted = "capture-started";
// packets
constexpr auto captureStopped = "capture-stopped";
// own (1 when our adapter caused it by joining or leaving)
constexpr auto reconfiguration = "reconfiguration";
// id: the adapter has received the token
constexpr auto joined = "joined";
// cause, and where known: packets, span_us (how far back from this event it reaches), bytes (hex)
constexpr auto possibleLoss = "possible-loss";
// to, length, result
constexpr auto sent = "sent";
// code, and whatever explains it: something odd that the adapter did, and that lost nothing
constexpr auto adapterNote = "adapter-note";

} // namespace kind

} // namespace arcscope::trace
