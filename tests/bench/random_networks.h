// Seeded networks for scoring the diagnosis: healthy ones, and the same with one fault put in.
#pragma once

#include "core/analysis/common/baseline.h"
#include "device/emulator/scenario/scenario.h"
#include "device/source/source_options.h"

namespace arcscope::bench {

struct Trial {
    emulator::Scenario scenario;
    source::Mode mode = source::Mode::Join;
    Duration length{};
    bool probe = false;
    std::optional<analysis::Baseline> baseline;

    QString code; // of the finding that the fault should raise
    arcnet::NodeSet culprits;
};

// 6 to 40 nodes at any rate, which poll, report changes and exchange other packets. The steady load is about
// this share of the line, and bursts come on top.
Trial healthyTrial(std::uint64_t seed, double load);

// The seeds go through the kinds of fault in turn.
Trial faultyTrial(std::uint64_t seed);

} // namespace arcscope::bench
