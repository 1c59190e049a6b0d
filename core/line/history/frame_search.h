// Finds frames among the records of a trace. These functions read from the disk.
#pragma once

#include "core/line/history/excerpt.h"

namespace arcscope::line {

struct Place {
    Interval time;
    std::optional<SeenFrame> frame;
};

// What to show for the records of this time: their frame, or else the frames or the waveform that they hold.
Place findPlaceOf(const trace::Snapshot& snapshot, Timestamp time, arcnet::DataRate rate);

// The first or the last of those that begin in this time, its ends included. Unusual are the frames that have
// an event of their own, and the packets with a bad CRC or without an answer.
enum class Which : std::uint8_t { First, Last };
std::optional<SeenFrame> findUnusualFrame(const trace::Snapshot& snapshot, Interval time, Which which,
                                          arcnet::DataRate rate, const std::stop_token& stop = {});

// A stretch around a frame that shows it with its neighbours, and its bytes if it is short.
Place placeOf(const SeenFrame& frame, arcnet::DataRate rate);

} // namespace arcscope::line
