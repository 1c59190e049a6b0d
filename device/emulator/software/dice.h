// Seeded random numbers that are the same on every platform, which the standard distributions are not.
#pragma once

#include "core/base/time.h"

#include <cstdint>

namespace arcscope::emulator {

// SplitMix64.
class Dice {
public:
    // Each stream of one seed gives its own numbers.
    Dice(std::uint64_t seed, std::uint64_t stream)
        : m_state(seed)
    {
        m_state = next() ^ stream;
        m_state = next();
    }

    std::uint64_t next()
    {
        std::uint64_t bits = m_state += 0x9E37'79B9'7F4A'7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58'476D'1CE4'E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D0'49BB'1331'11EB;
        return bits ^ (bits >> 31);
    }

    // From 0 up to 1.
    double fraction() { return double(next() >> 11) * 0x1p-53; }

    Duration between(Duration minimum, Duration maximum)
    {
        return minimum + Duration(next() % std::uint64_t((maximum - minimum).count() + 1));
    }

private:
    std::uint64_t m_state;
};

} // namespace arcscope::emulator
