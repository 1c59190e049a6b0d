// What every rule is given: the facts, what is to be made of them, and the words for nodes and times.
#pragma once

#include "core/analysis/common/baseline.h"
#include "core/analysis/common/finding.h"
#include "core/analysis/facts/facts.h"
#include "core/analysis/rules/outages.h"
#include "core/base/phrases.h"
#include "core/base/tr.h"

namespace arcscope::analysis {

using NodeList = std::vector<arcnet::NodeId>;

struct Case {
    const Facts& facts;
    const Thresholds& thresholds;
    const trace::NodeNames& names;
    const Baseline* baseline; // may be null
    Outages outages;

    // "5 (AHU 1), 6 and 10". A long list ends in "and 12 more".
    QString list(const NodeList& nodes) const;

    // Fills the %1 of the sentence that suits their number with the list, and %2 with the detail.
    QString say(const NodeList& nodes, const QString& one, const QString& many,
                const QString& detail = {}) const;

    // The time of day, with the date when the trace has more than one.
    QString at(Timestamp time) const;

    // "Once, at 12:00:05." or "3 times, from 12:00:05 to 12:40:31."
    QString when(const Sightings& seen) const;
};

// "1, 2 and 3"
QString inProse(QStringList items);

QString percentOf(double part, double whole);

// Adds a line of evidence, or stands for all further ones with a last line.
void addEvidence(Finding& finding, const QString& line);

// Names, as evidence, the nodes that this finding's cause threw off the ring.
void addKnockedOff(const Case& c, Finding& finding);

// Filters.
QString isAnyOf(const char* field, const NodeList& nodes);
QString eventIs(const char* kind);

} // namespace arcscope::analysis
