// What the decoder is given: the edges of a recording's channels, a stretch of time after the other.
#pragma once

#include "core/base/time.h"

#include <QStringList>

#include <cmath>
#include <optional>
#include <span>

namespace arcscope::line {

// A recording's own unit of time, counted from its beginning. Where it has samples, a tick is one of them.
using Tick = std::int64_t;

constexpr int maxChannels = 1024;

struct SampleInfo {
    QString format;                   // for people: "sigrok session"
    QStringList channels;             // their names, which need not differ
    double ticksPerSecond = 0;        // zero when the recording does not say
    std::optional<double> sampleRate; // of one that has samples at even steps
    bool emulated = false;            // Arcscope's emulator drew it

    // The readers see to it that every tick has a time that fits.
    Duration timeOf(Tick tick) const
    {
        return Duration(ticksPerSecond > 0 ? std::llround(double(tick) * (1e9 / ticksPerSecond)) : 0);
    }
};

// One channel during one stretch. The level changes at each tick, and the ticks never fall.
struct Edges {
    bool level = false; // before the first of them
    std::span<const Tick> ticks;
};

// Each stretch begins where the last one ended.
class Stretch {
public:
    virtual ~Stretch() = default;

    virtual Tick end() const = 0;

    // They last until the next call. Only the channels that are asked for cost time.
    virtual Edges edgesOf(int channel) = 0;
};

} // namespace arcscope::line
