// A plan as a TOML file. docs/bench.md describes it.
#pragma once

#include "device/bench/plan.h"

namespace arcscope::bench {

// Both throw an input Error that names the line.
Plan loadPlan(const QString& path, const messages::Description& description = {});
Plan parsePlan(const QByteArray& text, const QString& fileName = "plan",
               const messages::Description& description = {});

QString toToml(const Plan& plan);

} // namespace arcscope::bench
