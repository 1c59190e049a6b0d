// Enters in the catalog what a device says of itself: in announcements, replies and notifications.
#pragma once

#include "core/points/message.h"

namespace arcscope::points {

void addReport(Catalog& catalog, const Message& message);

} // namespace arcscope::points
