// One rule for each finding. A rule reads the case, and adds nothing when it has nothing to say.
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

// ring_rules.cpp
void duplicateNodeId(const Case& c, Findings& findings);
void lineNoise(const Case& c, Findings& findings);
void unstableRing(const Case& c, Findings& findings);
QString ringEvents(); // a filter
QString hidesOtherFaults();
void adviseOnNoise(Finding& finding);

// token_rules.cpp
void timeoutsMismatch(const Case& c, Findings& findings);
void tokenLostAtNode(const Case& c, Findings& findings);
QStringList describeCollisions(const Case& c, arcnet::NodeId id);

// damage_rules.cpp
void damagedPackets(const Case& c, Findings& findings);
bool measuredLineNoise(const Case& c, Findings& findings); // false when no frame was seen damaged
void uselessSignal(const Case& c, Findings& findings);

// outage_rules.cpp
void groupOutage(const Case& c, Findings& findings);
void nodeLost(const Case& c, Findings& findings);
void nodeFlapping(const Case& c, Findings& findings);
void nodeOutage(const Case& c, Findings& findings);

// silence_rules.cpp
void nodeSilent(const Case& c, Findings& findings);
void trafficStopped(const Case& c, Findings& findings);

// node_rules.cpp
void nodeNotAccepting(const Case& c, Findings& findings);
void nodeRefuses(const Case& c, Findings& findings);
void baselineMismatch(const Case& c, Findings& findings);

// traffic_rules.cpp
void highLoad(const Case& c, Findings& findings);
void mixedEncapsulation(const Case& c, Findings& findings);
void addSurges(const Case& c, Finding& finding, const Surges& surges);

// bacnet_rules.cpp
QString identityPackets(const NodeList& nodes); // a filter
void duplicateDevice(const Case& c, Findings& findings);
void covFlood(const Case& c, Findings& findings);
void broadcastStorm(const Case& c, Findings& findings);

// routing_rules.cpp
void routingLoop(const Case& c, Findings& findings);
void duplicateNetwork(const Case& c, Findings& findings);
void noRoute(const Case& c, Findings& findings);
bool lacksRoute(const RoutedNetwork& network);

// device_rules.cpp
void malformedPackets(const Case& c, Findings& findings);
void unansweredRequests(const Case& c, Findings& findings);
void deviceErrors(const Case& c, Findings& findings);
void slowDevice(const Case& c, Findings& findings);

// message_rules.cpp
void messageMissed(const Case& c, Findings& findings);
void messageLate(const Case& c, Findings& findings);
void messagePeriod(const Case& c, Findings& findings);
void counterStopped(const Case& c, Findings& findings);
void badChecksum(const Case& c, Findings& findings);

// An incident goes to the first finding that explains it. So the narrow causes stand before the broad ones,
// and causes before their effects.
inline constexpr std::array everyRule{
    adapterFault,    adapterEdit,      groupOutage,        nodeLost,         nodeFlapping,
    nodeOutage,      nodeNotAccepting, nodeRefuses,        nodeSilent,       reconfigPeriodic,
    duplicateNodeId, timeoutsMismatch, tokenLostAtNode,    damagedPackets,   lineSilent,
    noToken,         loneNode,         lineNoise,          unstableRing,     trafficStopped,
    reconfigRate,    routingLoop,      duplicateNetwork,   noRoute,          duplicateDevice,
    covFlood,        broadcastStorm,   highLoad,           malformedPackets, unansweredRequests,
    deviceErrors,    slowDevice,       messageMissed,      messageLate,      messagePeriod,
    counterStopped,  badChecksum,      mixedEncapsulation, baselineMismatch, uselessSignal,
    captureLoss,
};

} // namespace arcscope::analysis::rules
