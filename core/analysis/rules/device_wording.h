// Names BACnet devices in findings. One behind a router is accused by itself, and its router is not.
#pragma once

#include "core/analysis/rules/case.h"

namespace arcscope::analysis::rules {

using decode::bacnet::Address;

void accuse(Finding& finding, const std::vector<Address>& devices);

// To begin a sentence with: "Node 5 (AHU 1)", "Device 100:4 via 2", "Devices 5 and 100:4 via 2".
QString asSubject(const Case& c, const std::vector<Address>& devices);
QString asObject(const Case& c, const std::vector<Address>& devices); // the same within one: "node 5"

QString describeSenders(const Case& c, const arcnet::NodeSet& senders); // "They were sent by node 1."

// A filter for the packets to or from any of them, which also meet the condition.
QString packetsOf(const std::vector<Address>& devices, QString (Address::*side)() const,
                  const QString& condition);

} // namespace arcscope::analysis::rules
