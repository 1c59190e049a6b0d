// What sigrok-cli's messages mean, and the remedy for each.
#pragma once

#include "device/logic/sample_feed.h"
#include "device/logic/sigrok_plan.h"

namespace arcscope::logic {

Error sigrokMissing();
QString overrunRemedy();

// For a sigrok-cli that has ended without being asked to, given what it said.
SampleFeed::Outage explainSigrok(const SigrokRequest& request, const QString& said);

} // namespace arcscope::logic
