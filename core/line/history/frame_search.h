// Finds frames among the records of a trace. These functions read from the disk.
#pragma once

#include "core/line/history/excerpt.h"

namespace arcscope::line {

// The packet or the unusual frame that begins at this time.
std::optional<SeenFrame> findFrameAt(const trace::Snapshot& snapshot, Timestamp time, arcnet::DataRate rate);

// The first or the last of those that begin in this time, its ends included. Unusual are the frames that have
// an event of their own, and the packets with a bad CRC or without an answer.
enum class Which : std::uint8_t { First, Last };
std::optional<SeenFrame> findUnusualFrame(const trace::Snapshot& snapshot, Interval time, Which which,
                                          arcnet::DataRate rate, const std::stop_token& stop = {});

// A stretch around a frame that shows it with its neighbours, and its bytes if it is short.
Interval surroundingsOf(Timestamp start, Duration length, arcnet::DataRate rate);

} // namespace arcscope::line
