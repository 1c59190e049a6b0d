// The summaries of BACnet packets. Names of services, objects and properties are the standard's own.
#pragma once

#include "core/decode/dissection.h"

#include <string>

namespace arcscope::decode::bacnet {

void appendNetworkSummary(std::string& out, const Dissection& dissection);
void appendApplicationSummary(std::string& out, const Dissection& dissection);

// The values within a property's value, all of them, as a summary lists them.
void appendItems(std::string& out, const Dissection& dissection, std::span<const Value> items);

} // namespace arcscope::decode::bacnet
