// One rule for each finding. A rule reads the facts, and adds nothing when it has nothing to say.
// docs/troubleshooting.md describes them for users.
#pragma once

#include "core/analysis/rules/case.h"

namespace arcscope::analysis::rules {

// adapter_rules.cpp
void adapterFault(const Case& c, Findings& findings);
void adapterEdit(const Case& c, Findings& findings);

// line_rules.cpp
void lineSilent(const Case& c, Findings& findings);
void noToken(const Case& c, Findings& findings);
void loneNode(const Case& c, Findings& findings);
void captureLoss(const Case& c, Findings& findings);

// reconfiguration_rules.cpp
void reconfigPeriodic(const Case& c, Findings& findings);
void reconfigRate(const Case& c, Findings& findings);

// node_rules.cpp
void groupOutage(const Case& c, Findings& findings);
void nodeLost(const Case& c, Findings& findings);
void nodeFlapping(const Case& c, Findings& findings);
void nodeNotAccepting(const Case& c, Findings& findings);
void baselineMismatch(const Case& c, Findings& findings);

// traffic_rules.cpp
void highLoad(const Case& c, Findings& findings);
void mixedEncapsulation(const Case& c, Findings& findings);

// bacnet_rules.cpp
void duplicateNodeId(const Case& c, Findings& findings);
void duplicateDevice(const Case& c, Findings& findings);
void routingLoop(const Case& c, Findings& findings);
void covFlood(const Case& c, Findings& findings);
void unansweredRequests(const Case& c, Findings& findings);

// Causes stand before their effects, and findings of one severity keep this order.
inline constexpr std::array everyRule{
    adapterFault,     adapterEdit,        lineSilent,         noToken,          loneNode,
    duplicateNodeId,  groupOutage,        reconfigPeriodic,   nodeLost,         nodeFlapping,
    nodeNotAccepting, reconfigRate,       routingLoop,        duplicateDevice,  covFlood,
    highLoad,         unansweredRequests, mixedEncapsulation, baselineMismatch, captureLoss,
};

} // namespace arcscope::analysis::rules
