// The numbers in the records of a trend log, or of a log of several values (ASHRAE 135, 12.25 and 12.30).
#pragma once

#include "core/points/properties.h"

#include <functional>

namespace arcscope::points {

struct LoggedValue {
    std::uint64_t date = 0; // as BACnet packs them, by the device's own clock
    std::uint64_t clock = 0;
    std::uint32_t column = 0;
    double value = 0; // NaN where the device failed to read it

    // The device is taken to be in this PC's time zone. Nothing for a time with wildcards.
    std::optional<Timestamp> time() const;
};

// The items are those of a log-buffer. Changes of the clock and the log's own status are left out.
void forEachLoggedValue(Items items, const std::function<void(const LoggedValue&)>& visit);

} // namespace arcscope::points
