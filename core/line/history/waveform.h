// A stretch of the line's level, and the bits and bytes in it.
#pragma once

#include "core/line/crc.h"
#include "core/line/frame.h"
#include "core/line/samples.h"
#include "core/trace/line_event_types.h"

namespace arcscope::line {

struct Waveform {
    Timestamp start;
    Duration length{};
    bool level = false;      // at the start
    std::vector<Tick> edges; // in nanoseconds from the start

    Timestamp end() const { return laterBy(start, length); }
};

// That of a `samples` event of this time. Nothing for one that makes no sense.
std::optional<Waveform> waveformIn(const trace::event::Samples& samples, Timestamp time);

struct BitMark {
    Timestamp start;
    Timestamp end;
    bool value = false;
};

struct FieldMark {
    enum class Kind : std::uint8_t { Framing, Type, Address, Count, Data, Crc, Unreadable };

    Timestamp start;
    Timestamp end;
    Kind kind = Kind::Framing;
    QStringList labels; // from the longest to the shortest: "DID 12", "12"
    bool isWrong = false;
};

struct WaveMarks {
    std::vector<BitMark> bits;
    std::vector<FieldMark> fields;
};

// Appends those of the frames that reach into the time from `from` to `to`. A damaged frame is marked as far
// as its opening tells what it was.
void markWaveform(const Waveform& waveform, const Coding& coding, std::optional<CrcVariant> crc,
                  Timestamp from, Timestamp to, WaveMarks& marks);

} // namespace arcscope::line
