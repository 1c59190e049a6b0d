// A plan as a TOML file. docs/bench.md describes it.
#pragma once

#include "device/bench/plan.h"

namespace arcscope::bench {

// Both throw an input Error that names the line.
Plan loadPlan(const QString& path);
Plan parsePlan(const QByteArray& text, const QString& fileName = "plan");

QString toToml(const Plan& plan);

QString exactTime(Duration time); // "1500us", which reads back as the same time

} // namespace arcscope::bench
