// Finds the channel that carries ARCNET, and how it is coded, by trying to decode each. It keeps the latest
// edges of every channel meanwhile, so that the frames that it was found by are not lost.
#pragma once

#include "core/base/error.h"
#include "core/line/frame.h"
#include "core/line/sample_rate.h"
#include "core/line/samples.h"

namespace arcscope::line {

// What the user says, in place of what would be found.
struct LineChoice {
    QString channel; // a name, or a number from 0
    std::optional<arcnet::DataRate> rate;
};

class LineSearch {
public:
    // Throws an input Error for a channel that the recording lacks.
    LineSearch(const SampleInfo& info, const LineChoice& choice);

    // Both give the coding once it is found. After the end, less evidence will do.
    std::optional<Coding> add(Stretch& stretch);
    std::optional<Coding> finish();

    // What is kept of a channel, which is complete from the tick `first` to `end`.
    struct Kept {
        Edges edges;
        Tick first;
        Tick end;
    };
    Kept kept(int channel) const;

    bool sawActivity() const;

    // What the recording holds in place of ARCNET, and what to try. Whole sentences.
    QString describeContent() const;
    QString advice() const;

private:
    struct Evidence {
        Coding coding;
        int frames = 0;
        bool isCredible = false;
    };

    struct Channel {
        int index = 0;
        bool level = false; // before the ticks
        std::vector<Tick> ticks;
        Tick first = 0;
        std::size_t tried = 0; // how many ticks it had then
        Evidence evidence;
        std::uint64_t edges = 0; // in all
        std::optional<Tick> shortest;
    };

    bool take(Channel& channel, Edges edges);
    Evidence examine(const Channel& channel);
    Evidence tryCoding(const Channel& channel, const Coding& coding) const;
    std::optional<Coding> choose();

    SampleInfo m_info;
    std::optional<arcnet::DataRate> m_rate;
    std::vector<Channel> m_channels;
    std::size_t m_capacity; // of each
    Tick m_end = 0;
    std::optional<Tick> m_firstEvidence;
    std::optional<arcnet::DataRate> m_undersampled; // frames were seen at this rate, with too few samples
};

} // namespace arcscope::line
