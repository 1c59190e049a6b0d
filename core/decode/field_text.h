// Prints decoded values for programs, exactly as `tshark -T fields` does. Text is appended as UTF-8.
#pragma once

#include "core/decode/dissection.h"

#include <string>

namespace arcscope::decode {

void appendValue(std::string& out, const Dissection& dissection, const Value& value);

// Every occurrence, joined by commas; nothing when the record lacks the field.
// Tabs and line breaks in text are escaped, so that a record stays on its line.
void appendField(std::string& out, const Dissection& dissection, Field field);

} // namespace arcscope::decode
