#include "core/chip/line_bits.h"

#include <algorithm>

namespace arcscope::chip {

using arcnet::DataRate;
using arcnet::MaxNodes;
using arcnet::Timeouts;

namespace {

// Indexed by the field's value. Some old drivers swap the middle two timeouts; this follows the datasheets.
constexpr std::array timeoutsByBits{Timeouts::Times16, Timeouts::Times4, Timeouts::Times8,
                                    Timeouts::Standard};
constexpr std::array maxNodesByBits{MaxNodes::UpTo255, MaxNodes::UpTo64, MaxNodes::UpTo32, MaxNodes::UpTo16};

template <typename Table, typename Value>
int positionIn(const Table& table, Value value)
{
    return int(std::ranges::find(table, value) - table.begin());
}

} // namespace

std::uint8_t configurationBits(const arcnet::LineSettings& line)
{
    const bool backplane = line.signalling == arcnet::Signalling::Backplane;
    return positionIn(timeoutsByBits, line.timeouts) << 3 | (backplane ? configuration::BACKPLANE : 0);
}

std::uint8_t setup1Bits(DataRate rate)
{
    if (needsMultiplier(rate))
        return rate == DataRate::Mbit10 ? setup1::SLOWARB : 0;
    return (int(DataRate::Kbit2500) - int(rate)) << 1;
}

std::uint8_t setup2Bits(const arcnet::LineSettings& line)
{
    std::uint8_t bits = positionIn(maxNodesByBits, line.maxNodes);
    if (line.rate == DataRate::Mbit5)
        bits |= setup2::CKUP_40MHZ;
    if (line.rate == DataRate::Mbit10)
        bits |= setup2::CKUP_80MHZ | setup2::EF;
    return bits;
}

std::optional<DataRate> rateOf(std::uint8_t setup1, std::uint8_t setup2)
{
    const int halvings = (setup1 & setup1::CKP) >> 1;
    const int multiplier = setup2 & setup2::CKUP;
    if (multiplier == 0 && halvings <= int(DataRate::Kbit2500))
        return DataRate(int(DataRate::Kbit2500) - halvings);
    if (multiplier == setup2::CKUP_40MHZ && halvings == 0)
        return DataRate::Mbit5;
    if (multiplier == setup2::CKUP_80MHZ && halvings == 0)
        return DataRate::Mbit10;
    return std::nullopt;
}

Timeouts timeoutsOf(std::uint8_t configuration)
{
    return timeoutsByBits[(configuration & configuration::ET) >> 3];
}

arcnet::Signalling signallingOf(std::uint8_t configuration)
{
    return configuration & configuration::BACKPLANE ? arcnet::Signalling::Backplane
                                                    : arcnet::Signalling::Dipulse;
}

MaxNodes maxNodesOf(std::uint8_t setup2)
{
    return maxNodesByBits[setup2 & setup2::RCNTM];
}

} // namespace arcscope::chip
