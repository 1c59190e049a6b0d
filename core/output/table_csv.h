// A table as CSV, headed by its columns' keys. Numbers have a point and no grouping, in every locale.
#pragma once

#include "core/statistics/table.h"

#include <string>

namespace arcscope::output {

std::string toCsv(const statistics::Table& table);

} // namespace arcscope::output
