// Turns the edges of one channel into pulses, and the pulses between two silences into frames.
//
// Nearly all frames are clean, and are read in one pass from the distances between their pulses. That regains
// the phase at every pulse. Any other gets a second, careful reading, which passes over glitches and averages
// the phase.
#pragma once

#include "core/line/cells.h"
#include "core/line/crc.h"
#include "core/line/samples.h"

#include <functional>

namespace arcscope::line {

class FrameDecoder {
public:
    // The frames come in order, with nothing filled in that follows from their neighbours. Their times count
    // from tick zero. Nothing is known of the line before the tick `first`.
    using Handler = std::function<void(Frame&)>;
    FrameDecoder(const Coding& coding, double ticksPerSecond, const CrcLearner& crc, Tick first,
                 Handler handler);

    void add(Edges edges, Tick end);
    void finish(); // the recording has ended

    // No frame that is still to come begins before this.
    Duration reached() const;

    std::uint64_t glitches() const { return m_glitches; }

private:
    struct Pulse {
        Tick lead;
        Tick trail;
    };
    using Pulses = std::span<const Pulse>;

    // One way to place pulses in cells.
    struct Reading {
        bool takesNarrow;
        double tolerance; // a pulse that is further from its cell, in cells, is a glitch
    };

    // Where the first and the last cell with a pulse begin, in ticks.
    struct Placed {
        double first;
        double last;
    };

    void takePulse(Tick lead, Tick trail);
    void takePulses(std::span<const Tick> edges);
    void endRun();
    bool readClean(Pulses pulses);
    void readWithCare(Pulses pulses);
    void readPart(Pulses pulses);
    std::size_t readFirstFrame(Pulses pulses);
    bool readForeignBurst(Pulses pulses);
    bool readBurst(Pulses pulses, Cut cut);
    void giveDamaged(Pulses pulses, Cut cut);
    Placed place(Pulses pulses, Reading reading);
    void finishFrame(Frame& frame, Placed placed, int cells) const;

    bool isWide(const Pulse& pulse) const { return pulse.trail - pulse.lead >= m_narrowest; }
    std::size_t wideAmong(Pulses pulses) const;
    double cellsBetween(Tick from, Tick to) const { return double(to - from) * m_cellsPerTick; }
    Duration timeOf(double tick) const;

    Coding m_coding;
    const CrcLearner& m_crc;
    Handler m_handler;
    double m_nanosecondsPerTick;
    double m_cell; // in ticks, as are the next three
    Tick m_narrowest;
    Tick m_widest;
    Tick m_silence;
    double m_cellsPerTick;

    Tick m_first;
    Tick m_end;
    bool m_hasEnded = false;
    std::optional<Tick> m_lead; // of a pulse that has not ended
    std::vector<Pulse> m_run;   // since the last silence, in its first m_count places
    std::size_t m_count = 0;
    Cells m_cells;
    std::uint64_t m_glitches = 0;
};

} // namespace arcscope::line
