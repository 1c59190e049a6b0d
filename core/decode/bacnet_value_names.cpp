// What the values of properties and parameters mean (ASHRAE 135, clause 21). Flags go by their bit.

#include "core/decode/bacnet_names.h"

namespace arcscope::decode::bacnet {

namespace {

// clang-format off
constexpr Name binaryTable[] = {
    {0, "inactive"}, {1, "active"},
};

constexpr Name statusFlagTable[] = {
    {0, "in-alarm"}, {1, "fault"}, {2, "overridden"}, {3, "out-of-service"},
};

constexpr Name transitionTable[] = {
    {0, "to-offnormal"}, {1, "to-fault"}, {2, "to-normal"},
};

constexpr Name limitTable[] = {
    {0, "low-limit-enable"}, {1, "high-limit-enable"},
};

constexpr Name resultFlagTable[] = {
    {0, "first-item"}, {1, "last-item"}, {2, "more-items"},
};

constexpr Name logStatusTable[] = {
    {0, "log-disabled"}, {1, "buffer-purged"}, {2, "log-interrupted"},
};

constexpr Name dayOfWeekTable[] = {
    {0, "monday"}, {1, "tuesday"}, {2, "wednesday"}, {3, "thursday"}, {4, "friday"}, {5, "saturday"},
    {6, "sunday"},
};

constexpr Name reliabilityTable[] = {
    {0, "no-fault-detected"}, {1, "no-sensor"}, {2, "over-range"}, {3, "under-range"}, {4, "open-loop"},
    {5, "shorted-loop"}, {6, "no-output"}, {7, "unreliable-other"}, {8, "process-error"},
    {9, "multi-state-fault"}, {10, "configuration-error"}, {12, "communication-failure"},
    {13, "member-fault"}, {14, "monitored-object-fault"}, {15, "tripped"}, {16, "lamp-failure"},
    {17, "activation-failure"}, {18, "renew-dhcp-failure"}, {19, "renew-fd-registration-failure"},
    {20, "restart-auto-negotiation-failure"}, {21, "restart-failure"}, {22, "proprietary-command-failure"},
    {23, "faults-listed"}, {24, "referenced-object-fault"},
};

constexpr Name deviceStatusTable[] = {
    {0, "operational"}, {1, "operational-read-only"}, {2, "download-required"}, {3, "download-in-progress"},
    {4, "non-operational"}, {5, "backup-in-progress"},
};

constexpr Name restartReasonTable[] = {
    {0, "unknown"}, {1, "coldstart"}, {2, "warmstart"}, {3, "detected-power-lost"},
    {4, "detected-powered-off"}, {5, "hardware-watchdog"}, {6, "software-watchdog"}, {7, "suspended"},
    {8, "activate-changes"},
};

constexpr Name reinitializeTable[] = {
    {0, "coldstart"}, {1, "warmstart"}, {2, "start-backup"}, {3, "end-backup"}, {4, "start-restore"},
    {5, "end-restore"}, {6, "abort-restore"}, {7, "activate-changes"},
};

constexpr Name communicationTable[] = {
    {0, "enable"}, {1, "disable"}, {2, "disable-initiation"},
};

constexpr Name backupStateTable[] = {
    {0, "idle"}, {1, "preparing-for-backup"}, {2, "preparing-for-restore"}, {3, "performing-a-backup"},
    {4, "performing-a-restore"}, {5, "backup-failure"}, {6, "restore-failure"},
};

constexpr Name polarityTable[] = {
    {0, "normal"}, {1, "reverse"},
};

constexpr Name actionTable[] = {
    {0, "direct"}, {1, "reverse"},
};

constexpr Name fileAccessTable[] = {
    {0, "record-access"}, {1, "stream-access"},
};

constexpr Name programRequestTable[] = {
    {0, "ready"}, {1, "load"}, {2, "run"}, {3, "halt"}, {4, "restart"}, {5, "unload"},
};

constexpr Name programStateTable[] = {
    {0, "idle"}, {1, "loading"}, {2, "running"}, {3, "waiting"}, {4, "halted"}, {5, "unloading"},
};

constexpr Name programErrorTable[] = {
    {0, "normal"}, {1, "load-failed"}, {2, "internal"}, {3, "program"}, {4, "other"},
};

constexpr Name loggingTypeTable[] = {
    {0, "polled"}, {1, "cov"}, {2, "triggered"},
};

constexpr Name writeStatusTable[] = {
    {0, "idle"}, {1, "in-progress"}, {2, "successful"}, {3, "failed"},
};

constexpr Name accumulatorStatusTable[] = {
    {0, "normal"}, {1, "starting"}, {2, "recovered"}, {3, "abnormal"}, {4, "failed"},
};

constexpr Name shedStateTable[] = {
    {0, "shed-inactive"}, {1, "shed-request-pending"}, {2, "shed-compliant"}, {3, "shed-non-compliant"},
};

constexpr Name nodeTypeTable[] = {
    {0, "unknown"}, {1, "system"}, {2, "network"}, {3, "device"}, {4, "organizational"}, {5, "area"},
    {6, "equipment"}, {7, "point"}, {8, "collection"}, {9, "property"}, {10, "functional"}, {11, "other"},
    {12, "subsystem"}, {13, "building"}, {14, "floor"}, {15, "section"}, {16, "module"}, {17, "tree"},
    {18, "member"}, {19, "protocol"}, {20, "room"}, {21, "zone"},
};

constexpr Name maintenanceTable[] = {
    {0, "none"}, {1, "periodic-test"}, {2, "need-service-operational"}, {3, "need-service-inoperative"},
};

constexpr Name silencedTable[] = {
    {0, "unsilenced"}, {1, "audible-silenced"}, {2, "visible-silenced"}, {3, "all-silenced"},
};

constexpr Name lifeSafetyModeTable[] = {
    {0, "off"}, {1, "on"}, {2, "test"}, {3, "manned"}, {4, "unmanned"}, {5, "armed"}, {6, "disarmed"},
    {7, "prearmed"}, {8, "slow"}, {9, "fast"}, {10, "disconnected"}, {11, "enabled"}, {12, "disabled"},
    {13, "automatic-release-disabled"}, {14, "default"},
};

constexpr Name lifeSafetyOperationTable[] = {
    {0, "none"}, {1, "silence"}, {2, "silence-audible"}, {3, "silence-visual"}, {4, "reset"},
    {5, "reset-alarm"}, {6, "reset-fault"}, {7, "unsilence"}, {8, "unsilence-audible"},
    {9, "unsilence-visual"},
};

constexpr Name lifeSafetyStateTable[] = {
    {0, "quiet"}, {1, "pre-alarm"}, {2, "alarm"}, {3, "fault"}, {4, "fault-pre-alarm"}, {5, "fault-alarm"},
    {6, "not-ready"}, {7, "active"}, {8, "tamper"}, {9, "test-alarm"}, {10, "test-active"},
    {11, "test-fault"}, {12, "test-fault-alarm"}, {13, "holdup"}, {14, "duress"}, {15, "tamper-alarm"},
    {16, "abnormal"}, {17, "emergency-power"}, {18, "delayed"}, {19, "blocked"}, {20, "local-alarm"},
    {21, "general-alarm"}, {22, "supervisory"}, {23, "test-supervisory"},
};

constexpr Name doorValueTable[] = {
    {0, "lock"}, {1, "unlock"}, {2, "pulse-unlock"}, {3, "extended-pulse-unlock"},
};

constexpr Name doorAlarmTable[] = {
    {0, "normal"}, {1, "alarm"}, {2, "door-open-too-long"}, {3, "forced-open"}, {4, "tamper"},
    {5, "door-fault"}, {6, "lock-down"}, {7, "free-access"}, {8, "egress-open"},
};

constexpr Name doorStatusTable[] = {
    {0, "closed"}, {1, "opened"}, {2, "unknown"}, {3, "door-fault"}, {4, "unused"}, {5, "none"},
    {6, "closing"}, {7, "opening"}, {8, "safety-locked"}, {9, "limited-opened"},
};

constexpr Name lockStatusTable[] = {
    {0, "locked"}, {1, "unlocked"}, {2, "lock-fault"}, {3, "unused"}, {4, "unknown"},
};

constexpr Name securedStatusTable[] = {
    {0, "secured"}, {1, "unsecured"}, {2, "unknown"},
};

constexpr Name supportedServiceTable[] = {
    {0, "acknowledgeAlarm"}, {1, "confirmedCOVNotification"}, {2, "confirmedEventNotification"},
    {3, "getAlarmSummary"}, {4, "getEnrollmentSummary"}, {5, "subscribeCOV"}, {6, "atomicReadFile"},
    {7, "atomicWriteFile"}, {8, "addListElement"}, {9, "removeListElement"}, {10, "createObject"},
    {11, "deleteObject"}, {12, "readProperty"}, {13, "readPropertyConditional"}, {14, "readPropertyMultiple"},
    {15, "writeProperty"}, {16, "writePropertyMultiple"}, {17, "deviceCommunicationControl"},
    {18, "confirmedPrivateTransfer"}, {19, "confirmedTextMessage"}, {20, "reinitializeDevice"},
    {21, "vtOpen"}, {22, "vtClose"}, {23, "vtData"}, {24, "authenticate"}, {25, "requestKey"}, {26, "i-Am"},
    {27, "i-Have"}, {28, "unconfirmedCOVNotification"}, {29, "unconfirmedEventNotification"},
    {30, "unconfirmedPrivateTransfer"}, {31, "unconfirmedTextMessage"}, {32, "timeSynchronization"},
    {33, "who-Has"}, {34, "who-Is"}, {35, "readRange"}, {36, "utcTimeSynchronization"},
    {37, "lifeSafetyOperation"}, {38, "subscribeCOVProperty"}, {39, "getEventInformation"},
    {40, "writeGroup"}, {41, "subscribeCovPropertyMultiple"}, {42, "confirmedCovNotificationMultiple"},
    {43, "unconfirmedCovNotificationMultiple"}, {44, "confirmedAuditNotification"}, {45, "auditLogQuery"},
    {46, "unconfirmedAuditNotification"}, {47, "who-am-I"}, {48, "you-are"},
};

constexpr Name characterSetTable[] = {
    {0, "UTF-8"}, {1, "DBCS"}, {2, "JIS-X-0208"}, {3, "UCS-4"}, {4, "UCS-2"}, {5, "ISO-8859-1"},
};
// clang-format on

} // namespace

constinit const Names binaryNames{binaryTable};
constinit const Names statusFlagNames{statusFlagTable};
constinit const Names transitionNames{transitionTable};
constinit const Names limitNames{limitTable};
constinit const Names resultFlagNames{resultFlagTable};
constinit const Names logStatusNames{logStatusTable};
constinit const Names dayOfWeekNames{dayOfWeekTable};
constinit const Names reliabilityNames{reliabilityTable};
constinit const Names deviceStatusNames{deviceStatusTable};
constinit const Names restartReasonNames{restartReasonTable};
constinit const Names reinitializeNames{reinitializeTable};
constinit const Names communicationNames{communicationTable};
constinit const Names backupStateNames{backupStateTable};
constinit const Names polarityNames{polarityTable};
constinit const Names actionNames{actionTable};
constinit const Names fileAccessNames{fileAccessTable};
constinit const Names programRequestNames{programRequestTable};
constinit const Names programStateNames{programStateTable};
constinit const Names programErrorNames{programErrorTable};
constinit const Names loggingTypeNames{loggingTypeTable};
constinit const Names writeStatusNames{writeStatusTable};
constinit const Names accumulatorStatusNames{accumulatorStatusTable};
constinit const Names shedStateNames{shedStateTable};
constinit const Names nodeTypeNames{nodeTypeTable};
constinit const Names maintenanceNames{maintenanceTable};
constinit const Names silencedNames{silencedTable};
constinit const Names lifeSafetyModeNames{lifeSafetyModeTable};
constinit const Names lifeSafetyOperationNames{lifeSafetyOperationTable};
constinit const Names lifeSafetyStateNames{lifeSafetyStateTable};
constinit const Names doorValueNames{doorValueTable};
constinit const Names doorAlarmNames{doorAlarmTable};
constinit const Names doorStatusNames{doorStatusTable};
constinit const Names lockStatusNames{lockStatusTable};
constinit const Names securedStatusNames{securedStatusTable};
constinit const Names supportedServiceNames{supportedServiceTable};
constinit const Names characterSetNames{characterSetTable};

} // namespace arcscope::decode::bacnet
