// The earlier place of these types, until their users have moved.
#pragma once

#include "core/measure/time_buckets.h"

namespace arcscope::analysis {
using measure::Bucket, measure::BucketSeries, measure::TimeBuckets;
}
