// The values that a filter works with, and their types.
#pragma once

#include "core/decode/named_field.h"

#include <compare>
#include <string>
#include <variant>

namespace arcscope::filter {

enum class Kind : std::uint8_t {
    Integer,
    Real,
    Time, // an integer of nanoseconds
    Ipv4, // an integer
    Ipv6, // bytes
    Bytes,
    Text, // bytes of UTF-8
};

struct Type {
    Kind kind = Kind::Integer;
    const decode::FieldInfo* field = nullptr; // whose names and limits apply to what it is compared with
    const messages::Signal* signal = nullptr; // in its place
    qsizetype size = 0;                       // of a slice, where that is fixed

    static Type of(const decode::NamedField& field);

    // The names of its values, by their numbers.
    std::map<std::int64_t, QString> names() const;

    bool isNumber() const { return kind <= Kind::Time; }
    bool holdsBytes() const { return kind >= Kind::Ipv6; }
    bool holdsNodes() const;
    bool isLayer() const; // a protocol, or a group within one

    QString description() const; // "a whole number"
};

// The unsigned form is only for what the signed one cannot hold.
using Datum = std::variant<std::int64_t, std::uint64_t, double, std::string_view>;

inline Datum integerDatum(std::uint64_t number)
{
    return std::int64_t(number) >= 0 ? Datum(std::int64_t(number)) : Datum(number);
}

// A decoded value. Text that has to be made first is kept in the buffer.
Datum datumOf(const decode::Dissection& dissection, const decode::Value& value, std::string& buffer);

double toReal(const Datum& number);

// As in Wireshark, text is ordered by its characters, but bytes first by how many they are.
std::partial_ordering compare(const Datum& left, const Datum& right, Kind kind);

} // namespace arcscope::filter
