// Converts line settings to register bits and back (COM20022I datasheet, tables 6.9 to 6.11).
#pragma once

#include "core/arcnet/line_settings.h"
#include "core/chip/registers.h"

namespace arcscope::chip {

constexpr bool needsMultiplier(arcnet::DataRate rate)
{
    return rate > arcnet::DataRate::Kbit2500;
}

// The ET and BACKPLANE bits.
std::uint8_t configurationBits(const arcnet::LineSettings& line);

// The prescaler, and SLOWARB where the rate demands it.
std::uint8_t setup1Bits(arcnet::DataRate rate);

// The clock multiplier, EF where the rate demands it, and the reconfiguration timer.
std::uint8_t setup2Bits(const arcnet::LineSettings& line);

// Nothing for a combination that the datasheets reserve or forbid.
std::optional<arcnet::DataRate> rateOf(std::uint8_t setup1, std::uint8_t setup2);

arcnet::Timeouts timeoutsOf(std::uint8_t configuration);
arcnet::Signalling signallingOf(std::uint8_t configuration);
arcnet::MaxNodes maxNodesOf(std::uint8_t setup2);

} // namespace arcscope::chip
