// What every rule is given: what happened, what caused it, and the words for nodes and times.
#pragma once

#include "core/analysis/causes/outages.h"
#include "core/analysis/common/baseline.h"
#include "core/analysis/common/finding.h"
#include "core/analysis/common/incident.h"
#include "core/analysis/common/wording.h"
#include "core/analysis/facts/facts.h"
#include "core/base/phrases.h"
#include "core/base/tr.h"

namespace arcscope::analysis {

struct Case {
    const Facts& facts;
    const History& history;
    const Incidents& incidents;
    const Causes& causes;
    const Outages& outages;
    const Thresholds& thresholds;
    const trace::NodeNames& names;
    const Baseline* baseline; // may be null

    // "5 (AHU 1), 6 and 10". A long list ends in "and 12 more".
    QString list(const NodeList& nodes) const;

    // Fills the %1 of the sentence that suits their number with the list, and %2 with the detail.
    QString say(const NodeList& nodes, const QString& one, const QString& many,
                const QString& detail = {}) const;

    // The time of day, with the date when the trace has more than one.
    QString at(Timestamp time) const;

    // "Once, at 12:00:05." or "3 times, from 12:00:05 to 12:40:31."
    QString when(const Sightings& seen) const;

    // Whether something that happened so many times in this span may be expected again. It is over only when
    // it has stayed away for several times as long as it used to.
    bool mayRecur(Span span, std::uint64_t times) const;

    // The finding explains the incidents of these kinds that began in the span, and have one of these nodes
    // if any are given.
    void explain(Finding& finding, std::initializer_list<Incident::Kind> kinds, Span span,
                 const arcnet::NodeSet& nodes = {}) const;
};

// For each incident, the first of the findings that explains it.
std::vector<std::optional<std::size_t>> firstToExplain(const Incidents& incidents, const Findings& findings);

QString timesText(std::uint64_t count); // "once", "3 times"

// Widens the time in which it was seen.
void addTime(Finding& finding, Span span);

// Adds them to its records and its time. It is ongoing if they may recur.
void addSightings(const Case& c, Finding& finding, const Sightings& seen);

// Adds a line of evidence, or stands for all further ones with a last line.
void addEvidence(Finding& finding, const QString& line);

// Lets it explain a departure, and the restart and the reconfiguration that ended it.
void addDeparture(const Case& c, Finding& finding, const Departure& departure);

// Lets it explain the nodes that lost the token as its own came back.
void addAftermath(const Case& c, Finding& finding);

// Lets it explain the traffic that stopped because its nodes did, and says so in its evidence.
// Gives whether that was all traffic.
bool addSilencedPartners(const Case& c, Finding& finding);

// Lets it explain the reconfigurations with this cause, and gives them.
Sightings addRebuilds(const Case& c, Finding& finding, Cause cause, const TimeSet* only = nullptr);

// Lets it explain the unrest, and names in its evidence the nodes that dropped out through it.
void addUnrest(const Case& c, Finding& finding, const Unrest& unrest);
void addVictimsToEvidence(const Case& c, Finding& finding);

} // namespace arcscope::analysis
