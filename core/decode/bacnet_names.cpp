#include "core/decode/bacnet_names.h"

namespace arcscope::decode::bacnet {

namespace {

// clang-format off
constexpr Name networkMessageTable[] = {
    {0, "Who-Is-Router-To-Network"}, {1, "I-Am-Router-To-Network"}, {2, "I-Could-Be-Router-To-Network"},
    {3, "Reject-Message-To-Network"}, {4, "Router-Busy-To-Network"}, {5, "Router-Available-To-Network"},
    {6, "Initialize-Routing-Table"}, {7, "Initialize-Routing-Table-Ack"},
    {8, "Establish-Connection-To-Network"}, {9, "Disconnect-Connection-To-Network"},
    {10, "Challenge-Request"}, {11, "Security-Payload"}, {12, "Security-Response"},
    {13, "Request-Key-Update"}, {14, "Update-Key-Set"}, {15, "Update-Distribution-Key"},
    {16, "Request-Master-Key"}, {17, "Set-Master-Key"}, {18, "What-Is-Network-Number"},
    {19, "Network-Number-Is"},
};

constexpr Name networkRejectReasonTable[] = {
    {0, "other"}, {1, "no-route"}, {2, "router-busy"}, {3, "unknown-message-type"}, {4, "message-too-long"},
    {5, "security-error"}, {6, "addressing-error"},
};

constexpr Name pduTypeTable[] = {
    {0, "Confirmed-REQ"}, {1, "Unconfirmed-REQ"}, {2, "Simple-ACK"}, {3, "Complex-ACK"}, {4, "Segment-ACK"},
    {5, "Error"}, {6, "Reject"}, {7, "Abort"},
};

constexpr Name maxSegmentsTable[] = {
    {0, "unspecified"}, {1, "2"}, {2, "4"}, {3, "8"}, {4, "16"}, {5, "32"}, {6, "64"}, {7, "more-than-64"},
};

constexpr Name maxSizeTable[] = {
    {0, "50"}, {1, "128"}, {2, "206"}, {3, "480"}, {4, "1024"}, {5, "1476"},
};

constexpr Name confirmedServiceTable[] = {
    {0, "acknowledgeAlarm"}, {1, "confirmedCOVNotification"}, {2, "confirmedEventNotification"},
    {3, "getAlarmSummary"}, {4, "getEnrollmentSummary"}, {5, "subscribeCOV"}, {6, "atomicReadFile"},
    {7, "atomicWriteFile"}, {8, "addListElement"}, {9, "removeListElement"}, {10, "createObject"},
    {11, "deleteObject"}, {12, "readProperty"}, {13, "readPropertyConditional"}, {14, "readPropertyMultiple"},
    {15, "writeProperty"}, {16, "writePropertyMultiple"}, {17, "deviceCommunicationControl"},
    {18, "confirmedPrivateTransfer"}, {19, "confirmedTextMessage"}, {20, "reinitializeDevice"},
    {21, "vtOpen"}, {22, "vtClose"}, {23, "vtData"}, {24, "authenticate"}, {25, "requestKey"},
    {26, "readRange"}, {27, "lifeSafetyOperation"}, {28, "subscribeCOVProperty"}, {29, "getEventInformation"},
    {30, "subscribeCovPropertyMultiple"}, {31, "confirmedCovNotificationMultiple"},
    {32, "confirmedAuditNotification"}, {33, "auditLogQuery"},
};

constexpr Name unconfirmedServiceTable[] = {
    {0, "i-Am"}, {1, "i-Have"}, {2, "unconfirmedCOVNotification"}, {3, "unconfirmedEventNotification"},
    {4, "unconfirmedPrivateTransfer"}, {5, "unconfirmedTextMessage"}, {6, "timeSynchronization"},
    {7, "who-Has"}, {8, "who-Is"}, {9, "utcTimeSynchronization"}, {10, "writeGroup"},
    {11, "unconfirmedCovNotificationMultiple"}, {12, "unconfirmedAuditNotification"}, {13, "who-am-I"},
    {14, "you-are"},
};

constexpr Name rejectReasonTable[] = {
    {0, "other"}, {1, "buffer-overflow"}, {2, "inconsistent-parameters"}, {3, "invalid-parameter-data-type"},
    {4, "invalid-tag"}, {5, "missing-required-parameter"}, {6, "parameter-out-of-range"},
    {7, "too-many-arguments"}, {8, "undefined-enumeration"}, {9, "unrecognized-service"},
};

constexpr Name abortReasonTable[] = {
    {0, "other"}, {1, "buffer-overflow"}, {2, "invalid-apdu-in-this-state"},
    {3, "preempted-by-higher-priority-task"}, {4, "segmentation-not-supported"}, {5, "security-error"},
    {6, "insufficient-security"}, {7, "window-size-out-of-range"}, {8, "application-exceeded-reply-time"},
    {9, "out-of-resources"}, {10, "tsm-timeout"}, {11, "apdu-too-long"},
};

constexpr Name errorClassTable[] = {
    {0, "device"}, {1, "object"}, {2, "property"}, {3, "resources"}, {4, "security"}, {5, "services"},
    {6, "vt"}, {7, "communication"},
};

constexpr Name errorCodeTable[] = {
    {0, "other"}, {1, "authentication-failed"}, {2, "configuration-in-progress"}, {3, "device-busy"},
    {4, "dynamic-creation-not-supported"}, {5, "file-access-denied"}, {6, "incompatible-security-levels"},
    {7, "inconsistent-parameters"}, {8, "inconsistent-selection-criterion"}, {9, "invalid-data-type"},
    {10, "invalid-file-access-method"}, {11, "invalid-file-start-position"}, {12, "invalid-operator-name"},
    {13, "invalid-parameter-data-type"}, {14, "invalid-time-stamp"}, {15, "key-generation-error"},
    {16, "missing-required-parameter"}, {17, "no-objects-of-specified-type"}, {18, "no-space-for-object"},
    {19, "no-space-to-add-list-element"}, {20, "no-space-to-write-property"},
    {21, "no-vt-sessions-available"}, {22, "property-is-not-a-list"}, {23, "object-deletion-not-permitted"},
    {24, "object-identifier-already-exists"}, {25, "operational-problem"}, {26, "password-failure"},
    {27, "read-access-denied"}, {28, "security-not-supported"}, {29, "service-request-denied"},
    {30, "timeout"}, {31, "unknown-object"}, {32, "unknown-property"}, {34, "unknown-vt-class"},
    {35, "unknown-vt-session"}, {36, "unsupported-object-type"}, {37, "value-out-of-range"},
    {38, "vt-session-already-closed"}, {39, "vt-session-termination-failure"}, {40, "write-access-denied"},
    {41, "character-set-not-supported"}, {42, "invalid-array-index"}, {43, "cov-subscription-failed"},
    {44, "not-cov-property"}, {45, "optional-functionality-not-supported"},
    {46, "invalid-configuration-data"}, {47, "datatype-not-supported"}, {48, "duplicate-name"},
    {49, "duplicate-object-id"}, {50, "property-is-not-an-array"}, {51, "abort-buffer-overflow"},
    {52, "abort-invalid-apdu-in-this-state"}, {53, "abort-preempted-by-higher-priority-task"},
    {54, "abort-segmentation-not-supported"}, {55, "abort-proprietary"}, {56, "abort-other"},
    {57, "invalid-tag"}, {58, "network-down"}, {59, "reject-buffer-overflow"},
    {60, "reject-inconsistent-parameters"}, {61, "reject-invalid-parameter-data-type"},
    {62, "reject-invalid-tag"}, {63, "reject-missing-required-parameter"},
    {64, "reject-parameter-out-of-range"}, {65, "reject-too-many-arguments"},
    {66, "reject-undefined-enumeration"}, {67, "reject-unrecognized-service"}, {68, "reject-proprietary"},
    {69, "reject-other"}, {70, "unknown-device"}, {71, "unknown-route"}, {72, "value-not-initialized"},
    {73, "invalid-event-state"}, {74, "no-alarm-configured"}, {75, "log-buffer-full"},
    {76, "logged-value-purged"}, {77, "no-property-specified"}, {78, "not-configured-for-triggered-logging"},
    {79, "unknown-subscription"}, {80, "parameter-out-of-range"}, {81, "list-element-not-found"},
    {82, "busy"}, {83, "communication-disabled"}, {84, "success"}, {85, "access-denied"},
    {86, "bad-destination-address"}, {87, "bad-destination-device-id"}, {88, "bad-signature"},
    {89, "bad-source-address"}, {90, "bad-timestamp"}, {91, "cannot-use-key"},
    {92, "cannot-verify-message-id"}, {93, "correct-key-revision"}, {94, "destination-device-id-required"},
    {95, "duplicate-message"}, {96, "encryption-not-configured"}, {97, "encryption-required"},
    {98, "incorrect-key"}, {99, "invalid-key-data"}, {100, "key-update-in-progress"},
    {101, "malformed-message"}, {102, "not-key-server"}, {103, "security-not-configured"},
    {104, "source-security-required"}, {105, "too-many-keys"}, {106, "unknown-authentication-type"},
    {107, "unknown-key"}, {108, "unknown-key-revision"}, {109, "unknown-source-message"},
    {110, "not-router-to-dnet"}, {111, "router-busy"}, {112, "unknown-network-message"},
    {113, "message-too-long"}, {114, "security-error"}, {115, "addressing-error"}, {116, "write-bdt-failed"},
    {117, "read-bdt-failed"}, {118, "register-foreign-device-failed"}, {119, "read-fdt-failed"},
    {120, "delete-fdt-entry-failed"}, {121, "distribute-broadcast-failed"}, {122, "unknown-file-size"},
    {123, "abort-apdu-too-long"}, {124, "abort-application-exceeded-reply-time"},
    {125, "abort-out-of-resources"}, {126, "abort-tsm-timeout"}, {127, "abort-window-size-out-of-range"},
    {128, "file-full"}, {129, "inconsistent-configuration"}, {130, "inconsistent-object-type"},
    {131, "internal-error"}, {132, "not-configured"}, {133, "out-of-memory"}, {134, "value-too-long"},
    {135, "abort-insufficient-security"}, {136, "abort-security-error"}, {137, "duplicate-entry"},
    {138, "invalid-value-in-this-state"}, {139, "invalid-operation-in-this-state"},
    {140, "list-item-not-numbered"}, {141, "list-item-not-timestamped"}, {142, "invalid-data-encoding"},
    {143, "bvlc-function-unknown"}, {144, "bvlc-proprietary-function-unknown"},
    {145, "header-encoding-error"}, {146, "header-not-understood"}, {147, "message-incomplete"},
    {148, "not-a-bacnet-sc-hub"}, {149, "payload-expected"}, {150, "unexpected-data"},
    {151, "node-duplicate-vmac"}, {152, "http-unexpected-response-code"}, {153, "http-no-upgrade"},
    {154, "http-resource-not-local"}, {155, "http-proxy-authentication-failed"},
    {156, "http-response-timeout"}, {157, "http-response-syntax-error"}, {158, "http-response-value-error"},
    {159, "http-response-missing-header"}, {160, "http-websocket-header-error"},
    {161, "http-upgrade-required"}, {162, "http-upgrade-error"}, {163, "http-temporary-unavailable"},
    {164, "http-not-a-server"}, {165, "http-error"}, {166, "websocket-scheme-not-supported"},
    {167, "websocket-unknown-control-message"}, {168, "websocket-close-error"},
    {169, "websocket-closed-by-peer"}, {170, "websocket-endpoint-leaves"}, {171, "websocket-protocol-error"},
    {172, "websocket-data-not-accepted"}, {173, "websocket-closed-abnormally"},
    {174, "websocket-data-inconsistent"}, {175, "websocket-data-against-policy"},
    {176, "websocket-frame-too-long"}, {177, "websocket-extension-missing"},
    {178, "websocket-request-unavailable"}, {179, "websocket-error"}, {180, "tls-client-certificate-error"},
    {181, "tls-server-certificate-error"}, {182, "tls-client-authentication-failed"},
    {183, "tls-server-authentication-failed"}, {184, "tls-client-certificate-expired"},
    {185, "tls-server-certificate-expired"}, {186, "tls-client-certificate-revoked"},
    {187, "tls-server-certificate-revoked"}, {188, "tls-error"}, {189, "dns-unavailable"},
    {190, "dns-name-resolution-failed"}, {191, "dns-resolver-failure"}, {192, "dns-error"},
    {193, "tcp-connect-timeout"}, {194, "tcp-connection-refused"}, {195, "tcp-closed-by-local"},
    {196, "tcp-closed-other"}, {197, "tcp-error"}, {198, "ip-address-not-reachable"}, {199, "ip-error"},
};

constexpr Name objectTypeTable[] = {
    {0, "analog-input"}, {1, "analog-output"}, {2, "analog-value"}, {3, "binary-input"}, {4, "binary-output"},
    {5, "binary-value"}, {6, "calendar"}, {7, "command"}, {8, "device"}, {9, "event-enrollment"},
    {10, "file"}, {11, "group"}, {12, "loop"}, {13, "multi-state-input"}, {14, "multi-state-output"},
    {15, "notification-class"}, {16, "program"}, {17, "schedule"}, {18, "averaging"},
    {19, "multi-state-value"}, {20, "trend-log"}, {21, "life-safety-point"}, {22, "life-safety-zone"},
    {23, "accumulator"}, {24, "pulse-converter"}, {25, "event-log"}, {26, "global-group"},
    {27, "trend-log-multiple"}, {28, "load-control"}, {29, "structured-view"}, {30, "access-door"},
    {31, "timer"}, {32, "access-credential"}, {33, "access-point"}, {34, "access-rights"},
    {35, "access-user"}, {36, "access-zone"}, {37, "credential-data-input"}, {38, "network-security"},
    {39, "bitstring-value"}, {40, "characterstring-value"}, {41, "date-pattern-value"}, {42, "date-value"},
    {43, "datetime-pattern-value"}, {44, "datetime-value"}, {45, "integer-value"}, {46, "large-analog-value"},
    {47, "octetstring-value"}, {48, "positive-integer-value"}, {49, "time-pattern-value"}, {50, "time-value"},
    {51, "notification-forwarder"}, {52, "alert-enrollment"}, {53, "channel"}, {54, "lighting-output"},
    {55, "binary-lighting-output"}, {56, "network-port"}, {57, "elevator-group"}, {58, "escalator"},
    {59, "lift"}, {60, "staging"}, {61, "audit-log"}, {62, "audit-reporter"}, {63, "color"},
    {64, "color-temperature"},
};

constexpr Name segmentationTable[] = {
    {0, "segmented-both"}, {1, "segmented-transmit"}, {2, "segmented-receive"}, {3, "no-segmentation"},
};

constexpr Name eventTypeTable[] = {
    {0, "change-of-bitstring"}, {1, "change-of-state"}, {2, "change-of-value"}, {3, "command-failure"},
    {4, "floating-limit"}, {5, "out-of-range"}, {6, "complex-event-type"}, {7, "(deprecated)buffer-ready"},
    {8, "change-of-life-safety"}, {9, "extended"}, {10, "buffer-ready"}, {11, "unsigned-range"},
    {13, "access-event"}, {14, "double-out-of-range"}, {15, "signed-out-of-range"},
    {16, "unsigned-out-of-range"}, {17, "change-of-characterstring"}, {18, "change-of-status-flags"},
    {19, "change-of-reliability"}, {20, "none"}, {21, "change-of-discrete-value"}, {22, "change-of-timer"},
};

constexpr Name notifyTypeTable[] = {
    {0, "alarm"}, {1, "event"}, {2, "ack-notification"},
};

constexpr Name eventStateTable[] = {
    {0, "normal"}, {1, "fault"}, {2, "offnormal"}, {3, "high-limit"}, {4, "low-limit"},
    {5, "life-safety-alarm"},
};
// clang-format on

} // namespace

constinit const Names networkMessageNames{networkMessageTable};
constinit const Names networkRejectReasonNames{networkRejectReasonTable};
constinit const Names pduTypeNames{pduTypeTable};
constinit const Names maxSegmentsNames{maxSegmentsTable};
constinit const Names maxSizeNames{maxSizeTable};
constinit const Names confirmedServiceNames{confirmedServiceTable};
constinit const Names unconfirmedServiceNames{unconfirmedServiceTable};
constinit const Names rejectReasonNames{rejectReasonTable};
constinit const Names abortReasonNames{abortReasonTable};
constinit const Names errorClassNames{errorClassTable};
constinit const Names errorCodeNames{errorCodeTable};
constinit const Names objectTypeNames{objectTypeTable};
constinit const Names segmentationNames{segmentationTable};
constinit const Names eventTypeNames{eventTypeTable};
constinit const Names notifyTypeNames{notifyTypeTable};
constinit const Names eventStateNames{eventStateTable};

} // namespace arcscope::decode::bacnet
