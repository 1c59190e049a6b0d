// The settings that all nodes on one line must share.
#pragma once

#include "core/base/time.h"

#include <QString>

#include <array>
#include <optional>

namespace arcscope::arcnet {

// Each rate is twice the one before.
enum class DataRate : std::uint8_t { Kbit156, Kbit312, Kbit625, Kbit1250, Kbit2500, Mbit5, Mbit10 };

inline constexpr std::array allDataRates{DataRate::Kbit156,  DataRate::Kbit312,  DataRate::Kbit625,
                                         DataRate::Kbit1250, DataRate::Kbit2500, DataRate::Mbit5,
                                         DataRate::Mbit10};

constexpr int bitsPerSecond(DataRate rate)
{
    return 156'250 << int(rate);
}

constexpr Duration bitTime(DataRate rate)
{
    return Duration(6400 >> int(rate));
}

// The factor by which the response and idle times are stretched for long cables.
enum class Timeouts : std::uint8_t { Standard = 1, Times4 = 4, Times8 = 8, Times16 = 16 };

// The ring size that the lost-token timer allows for.
enum class MaxNodes : std::uint8_t { UpTo255 = 255, UpTo64 = 64, UpTo32 = 32, UpTo16 = 16 };

enum class Signalling : std::uint8_t { Backplane, Dipulse };

struct LineSettings {
    DataRate rate = DataRate::Kbit2500;
    Timeouts timeouts = Timeouts::Standard;
    MaxNodes maxNodes = MaxNodes::UpTo255;
    Signalling signalling = Signalling::Backplane;

    bool operator==(const LineSettings&) const = default;
};

std::optional<DataRate> dataRateOf(qint64 bitsPerSecond);

// The words used in options and files: "156.25k", "backplane".
QString keyword(DataRate rate);
QString keyword(Signalling signalling);

// For people: "156.25 kbit/s".
QString describe(DataRate rate);

// These read what people type, and throw an input Error otherwise.
DataRate parseDataRate(const QString& text);
Timeouts parseTimeouts(const QString& text);
MaxNodes parseMaxNodes(const QString& text);
Signalling parseSignalling(const QString& text);

} // namespace arcscope::arcnet
