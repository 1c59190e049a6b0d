// The summaries of BACnet packets. Names of services, objects and properties are the standard's own.
#pragma once

#include "core/decode/dissection.h"

#include <string>

namespace arcscope::decode::bacnet {

void appendNetworkSummary(std::string& out, const Dissection& dissection);
void appendApplicationSummary(std::string& out, const Dissection& dissection);

} // namespace arcscope::decode::bacnet
