// All that a trace tells of its BACnet devices. A Collector fills it.
#pragma once

#include "core/points/activity.h"

namespace arcscope::points {

struct Catalog {
    explicit Catalog(std::size_t maxListed = 0)
        : writes(maxListed)
        , events(maxListed)
    {
    }

    Directory directory;
    Latest<Write> writes;
    Latest<DeviceEvent> events;
    trace::NodeNames names;
    Timestamp end;         // of the period, from which ages count
    bool hasTrace = true;  // in which the numbers of packets can be looked up
    bool emulated = false; // the trace says so
};

} // namespace arcscope::points
