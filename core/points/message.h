// An intact BACnet packet, as the parts of a Collector are given it.
#pragma once

#include "core/points/catalog.h"

namespace arcscope::points {

enum class Phase : std::uint8_t { Before, Within, After }; // of the period

struct Message {
    Stamp stamp;
    Phase phase;
    const decode::BacnetFacts& facts;
    const decode::Dissection& dissection;
    std::span<const PropertyValue> properties;
    Device& sender;

    Address receiver() const { return facts.receiver(dissection.record()); }
};

} // namespace arcscope::points
