// The cables and transceivers that a chip can drive, and how far each reaches (COM20051I datasheet, "Cabling
// the COM20051I").
#pragma once

#include "core/arcnet/line_settings.h"

namespace arcscope::chip {

enum class Medium : std::uint8_t { Rs485, IsolatedRs485, CoaxStar, CoaxBus, TwistedPair, Fibre, Backplane };

inline constexpr std::array allMedia{Medium::Rs485,    Medium::IsolatedRs485, Medium::CoaxStar,
                                     Medium::CoaxBus,  Medium::TwistedPair,   Medium::Fibre,
                                     Medium::Backplane};

// One run of cable between hubs or repeaters.
struct Segment {
    std::optional<int> metres; // nothing where no figure is published
    std::optional<int> nodes;  // likewise, and for a link to a hub
    arcnet::DataRate statedFor = arcnet::DataRate::Kbit2500;
};

Segment segmentOf(Medium medium, double bitsPerSecond);

// Nothing where either is usual.
std::optional<arcnet::Signalling> usualSignalling(Medium medium);

QString keyword(Medium medium); // in a profile: "coax-bus"
QString title(Medium medium);

} // namespace arcscope::chip
