// Something that is wrong with a network, or worth knowing, in plain words and with its evidence.
#pragma once

#include "core/analysis/common/sightings.h"

#include <QStringList>

namespace arcscope::analysis {

enum class Severity : std::uint8_t { Info, Warning, Failing };
enum class Verdict : std::uint8_t { Healthy, Warning, Failing };

// How sure a finding is of its cause.
enum class Confidence : std::uint8_t {
    Possible, // other causes fit the evidence too
    Likely,   // inferred, and no other cause fits equally well
    Measured, // seen directly
};

// As in JSON: "info", "healthy".
QString keyword(Severity severity);
QString keyword(Verdict verdict);
QString keyword(Confidence confidence);

// For people.
QString describe(Severity severity);
QString describe(Verdict verdict);
QString describe(Confidence confidence);

// The summary and the action of a finding about the network are also read by the customer, without the rest.
// So they name no chip bits, files or filters, and do not say how to use Arcscope. That belongs in the
// advice.
struct Finding {
    QString code; // "node-flapping"; never translated
    Severity severity = Severity::Warning;
    std::vector<arcnet::NodeId> nodes; // those that it accuses, the most suspect first
    QString summary;                   // a sentence or two
    QStringList evidence;              // what was seen, a sentence or two each
    QString advice;                    // the likely causes, and the test that tells them apart
    Sightings seen;                    // some of its records
    QString filter;                    // a display filter for the records that bear on it

    QString action; // the first thing to do, in a short sentence or two
    Confidence confidence = Confidence::Measured;
    Timestamp firstSeen;
    Timestamp lastSeen;
    bool ongoing = false;    // at the end of the period
    arcnet::NodeSet victims; // that dropped out or fell silent through its cause
    QStringList devices;     // accused BACnet devices behind a router, as "100:4"

    bool isEffect = false;              // of the other findings, which say what to do about it
    std::vector<std::size_t> incidents; // that it can explain, as indices
    bool isAboutMeasurement = false;    // about the adapter or the recording, and not about the network

    bool operator==(const Finding&) const = default;
};

using Findings = std::vector<Finding>;

} // namespace arcscope::analysis
