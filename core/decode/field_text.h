// Decoded values as text, for programs and for people. It is appended as UTF-8.
#pragma once

#include "core/decode/dissection.h"

#include <string>

namespace arcscope::decode {

// Exactly as `tshark -T fields` prints it.
void appendValue(std::string& out, const Dissection& dissection, const Value& value);

// The same, except that text stays as it is, where appendValue() spells out its control characters.
void appendWhole(std::string& out, const Dissection& dissection, const Value& value);

void appendReal(std::string& out, double number); // as appendValue() prints one

// Every occurrence, joined by commas; nothing when the record lacks the field.
// Tabs and line breaks in text are escaped, so that a record stays on its line.
void appendField(std::string& out, const Dissection& dissection, Field field);

// For people instead: an enumeration's name, a real's shortest digits, text in quotes, the start of long
// bytes.
void appendReadable(std::string& out, const Dissection& dissection, const Value& value);
std::string readable(const Dissection& dissection, Field field); // the first occurrence, or "?"

} // namespace arcscope::decode
