// How the generated code divides the chip's RAM (COM20022I datasheet, 6.6.1).
#pragma once

#include "core/chip/profile.h"

namespace arcscope::chip {

struct PagePlan {
    int receivePages = 2; // from page 0 on
    int offered = 1;      // how many of them the chip is given at a time
    unsigned transmitAddress = 2 * pageSize;
};

inline PagePlan pagePlanOf(const Profile& profile)
{
    PagePlan plan;
    // The COM20051I has only two pages. Short packets leave the upper half of each free.
    if (profile.model == Model::Com20051) {
        plan.receivePages = profile.longPackets ? 1 : 2;
        plan.transmitAddress = profile.longPackets ? pageSize : pageSize + pageSize / 2;
    }
    if (profile.has(Reg::Configuration, configuration::CCHEN))
        plan.offered = plan.receivePages;
    return plan;
}

} // namespace arcscope::chip
