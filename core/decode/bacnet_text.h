// BACnet's own datatypes as text (ASHRAE 135, 20.2.9 to 20.2.14).
#pragma once

#include "core/base/bytes.h"

#include <string>

namespace arcscope::decode::bacnet {

void appendCharacters(std::string& out, ByteView content); // as they are, control characters too
void appendBits(std::string& out, ByteView content);       // "0100"
void appendDate(std::string& out, std::uint64_t packed);   // "2024-05-*"
void appendTime(std::string& out, std::uint64_t packed);   // "13:05:00.00"
void appendObject(std::string& out, std::uint64_t packed); // "analog-input 101"

} // namespace arcscope::decode::bacnet
