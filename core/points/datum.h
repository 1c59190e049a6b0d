// The value of a BACnet property, kept after its packet has gone.
#pragma once

#include "core/decode/dissection.h"

#include <QJsonValue>

#include <string>

namespace arcscope::points {

class Datum {
public:
    Datum() = default; // NULL, which relinquishes a priority

    // From the values that the decoder found inside it.
    Datum(const decode::Dissection& dissection, std::span<const decode::Value> items);

    explicit Datum(std::vector<Datum> elements); // of an array

    const std::vector<Datum>& elements() const { return m_elements; }
    bool isNull() const { return m_kind == Kind::Null; }

    // Also of a Boolean and an enumeration. A REAL has the shortest digits that mean it: 20.9.
    std::optional<double> number() const;
    static std::optional<double> numberOf(const decode::Value& item);

    QString text() const;      // for people: "21.5", "active", "null". It is not made printable
    QJsonValue toJson() const; // an enumeration as its number

    bool operator==(const Datum&) const = default;

private:
    enum class Kind : std::uint8_t { Null, Boolean, Integer, Single, Double, Text, List };

    Kind m_kind = Kind::Null;
    double m_number = 0;
    std::string_view m_name; // of an enumeration's value
    std::string m_text;      // also of whatever is not one simple value, or a list of such
    std::vector<Datum> m_elements;
};

// A float's value as a double that prints with the float's digits. Other numbers stay as they are.
double tidied(double number);

} // namespace arcscope::points
