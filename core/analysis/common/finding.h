// Something that is wrong with a network, or worth knowing, in plain words and with its evidence.
#pragma once

#include "core/analysis/common/sightings.h"

#include <QStringList>

namespace arcscope::analysis {

enum class Severity : std::uint8_t { Info, Warning, Failing };
enum class Verdict : std::uint8_t { Healthy, Warning, Failing };

// As in JSON: "info", "healthy".
QString keyword(Severity severity);
QString keyword(Verdict verdict);

// For people.
QString describe(Severity severity);
QString describe(Verdict verdict);

struct Finding {
    QString code; // "node-flapping"; never translated
    Severity severity = Severity::Warning;
    std::vector<arcnet::NodeId> nodes; // the most suspect first, where they can be ranked
    QString summary;                   // one sentence
    QStringList evidence;              // what was seen, a sentence or two each
    QString advice;                    // the likely causes, and the test that tells them apart
    Sightings seen;                    // some of its records
    QString filter;                    // a display filter for the records that bear on it

    bool operator==(const Finding&) const = default;
};

using Findings = std::vector<Finding>;

} // namespace arcscope::analysis
