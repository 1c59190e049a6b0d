// BACnet's own datatypes as text (ASHRAE 135, 20.2.9 to 20.2.14).
#pragma once

#include "core/base/bytes.h"
#include "core/decode/bacnet.h"
#include "core/decode/names.h"

#include <string>

namespace arcscope::decode::bacnet {

// The content of a bit string: the count of unused bits, and then the bits.
struct BitString {
    ByteView content;

    std::size_t size() const
    {
        return content.size() < 2 ? 0 : 8 * (content.size() - 1) - std::min<std::size_t>(content[0], 7);
    }
    bool operator[](std::size_t bit) const { return (content[1 + bit / 8] << bit % 8 & 0x80) != 0; }
};

void appendCharacters(std::string& out, ByteView content); // as they are, control characters too
void appendBits(std::string& out, ByteView content);       // "0100"
void appendFlags(std::string& out, ByteView content, const Names& names); // "{fault, overridden}"
void appendDate(std::string& out, std::uint64_t packed);                  // "2024-05-*", "*-odd-last"
void appendDateAndWeekday(std::string& out, std::uint64_t packed); // the weekday where it narrows the date
void appendWeekAndDay(std::string& out, std::uint64_t packed);     // "month 11, days 22-28, thursday"
void appendTime(std::string& out, std::uint64_t packed);           // "13:05:00.00"
void appendObject(std::string& out, std::uint64_t packed);         // "analog-input 101"

// The value's name, or else its number.
QString nameOf(const Names& names, std::uint64_t value);
QString nameOf(ObjectType type);
QString nameOf(ObjectId object);

} // namespace arcscope::decode::bacnet
