// A record in one line, as a technician would say it: "ReadProperty analog-input 101 present-value = 21.5".
#pragma once

#include "core/decode/dissection.h"

#include <string>

namespace arcscope::decode {

// What the Dissection given to these functions must want, at least.
FieldSet summaryFields();

// "BACnet", "ICMP", "Event"; "ARCNET" for data in no known protocol.
std::string_view protocolName(const Dissection& dissection);

// UTF-8 with no control characters.
void appendSummary(std::string& out, const Dissection& dissection);
QString summary(const Dissection& dissection);

QString describeDamage(Damage damage);

} // namespace arcscope::decode
