// Enters in the catalog what a device says of itself: in announcements, replies and notifications.
#pragma once

#include "core/points/message.h"

namespace arcscope::points {

void addReport(Catalog& catalog, const Message& message);

// The reply has this error for the property. It makes no point that is not known yet.
void addFailedRead(const Message& reply, const PropertyReference& reference, std::uint32_t errorCode);

} // namespace arcscope::points
