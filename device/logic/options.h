// The options of every source that decodes samples.
#pragma once

#include "device/source/option.h"

namespace arcscope::logic {

std::vector<source::Option> analyzerOptions();

} // namespace arcscope::logic
