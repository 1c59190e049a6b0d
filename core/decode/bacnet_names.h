// The names of BACnet's enumerations (ASHRAE 135, clauses 6 and 21), spelt as Wireshark's filters spell them.
#pragma once

#include "core/decode/names.h"

namespace arcscope::decode::bacnet {

extern const Names networkMessageNames;
extern const Names networkRejectReasonNames;
extern const Names pduTypeNames;
extern const Names maxSegmentsNames;
extern const Names maxSizeNames;
extern const Names confirmedServiceNames;
extern const Names unconfirmedServiceNames;
extern const Names rejectReasonNames;
extern const Names abortReasonNames;
extern const Names errorClassNames;
extern const Names errorCodeNames;
extern const Names objectTypeNames;
extern const Names segmentationNames;
extern const Names eventTypeNames;
extern const Names notifyTypeNames;
extern const Names eventStateNames;
extern const Names propertyNames;
extern const Names unitNames;
extern const Names vendorNames;

// bacnet_value_names.cpp
extern const Names binaryNames, statusFlagNames, transitionNames, limitNames, resultFlagNames, logStatusNames,
    dayOfWeekNames, reliabilityNames, deviceStatusNames, restartReasonNames, reinitializeNames,
    communicationNames, backupStateNames, polarityNames, actionNames, fileAccessNames, programRequestNames,
    programStateNames, programErrorNames, loggingTypeNames, writeStatusNames, accumulatorStatusNames,
    shedStateNames, nodeTypeNames, maintenanceNames, silencedNames, lifeSafetyModeNames,
    lifeSafetyOperationNames, lifeSafetyStateNames, doorValueNames, doorAlarmNames, doorStatusNames,
    lockStatusNames, securedStatusNames, supportedServiceNames, characterSetNames;

} // namespace arcscope::decode::bacnet
