// A signal: a number at a fixed place in a message, and what it means.
#pragma once

#include "core/messages/checksum.h"

#include <QStringList>

#include <map>
#include <optional>

namespace arcscope::messages {

struct NumberType {
    enum class Kind : std::uint8_t { Unsigned, Signed, Float };

    Kind kind = Kind::Unsigned;
    std::size_t size = 1; // in bytes
    bool isBigEndian = true;

    static std::vector<NumberType> all();
    static NumberType parse(const QString& text); // throws an input Error
    QString keyword() const;                      // "i16be"

    bool operator==(const NumberType&) const = default;
};

// Some bits of a whole number. Bit 0 is the lowest.
struct BitRange {
    int first = 0;
    int count = 1;

    static BitRange parse(const QString& text); // throws an input Error
    QString toString() const;                   // "3", "4-6"

    bool operator==(const BitRange&) const = default;
};

// value = raw * scale + bias. It calculates in whole numbers where the two are short decimals, so that
// 634 * 0.1 - 40 equals the 23.4 in a filter.
class Scaling {
public:
    Scaling() = default;
    Scaling(double scale, double bias);

    double scale() const { return m_factor / m_divisor; }
    double bias() const { return m_addend / m_divisor; }
    bool isNone() const { return m_factor == m_divisor && m_addend == 0; }

    double apply(double raw) const { return (raw * m_factor + m_addend) / m_divisor; }
    double undo(double value) const { return (value * m_divisor - m_addend) / m_factor; }

    // The three numbers of apply().
    double factor() const { return m_factor; }
    double addend() const { return m_addend; }
    double divisor() const { return m_divisor; }

    bool operator==(const Scaling&) const = default;

private:
    double m_factor = 1;
    double m_addend = 0;
    double m_divisor = 1;
};

// A signal's bits as they are sent: a whole number with its sign extended, or the bits of a float.
using Raw = std::uint64_t;

struct Signal {
    QString name;
    std::size_t offset = 0; // from the first data byte
    NumberType type;
    std::optional<BitRange> bits;
    Scaling scaling;
    QString unit;
    std::optional<double> min; // of its values, for the Send form and the emulator
    std::optional<double> max;
    std::map<std::int64_t, QString> names; // of raw values
    bool isCounter = false;
    const Checksum* checksum = nullptr; // of the bytes from `checksFrom` up to its own
    std::size_t checksFrom = 0;
    QStringList comments; // in its file

    std::size_t end() const { return offset + type.size; }
    int width() const { return bits ? bits->count : int(8 * type.size); }
    Raw mask() const { return ~Raw(0) >> (64 - width()); }
    bool isFloat() const { return type.kind == NumberType::Kind::Float; }
    bool isSigned() const { return type.kind == NumberType::Kind::Signed; }
    bool isWhole() const { return !isFloat() && scaling.isNone(); }
    bool isAutomatic() const { return isCounter || checksum; }

    // Nothing where the data ends too soon.
    std::optional<Raw> rawIn(ByteView data) const;
    std::optional<double> valueIn(ByteView data) const;
    void write(Raw raw, ByteSpan data) const; // which must be long enough

    double valueOf(Raw raw) const;
    Raw nearestRaw(double value) const;
    std::pair<double, double> range() const; // `min` and `max`, or else what the type can hold

    // What a checksum should be. The data must reach up to it.
    Raw expectedIn(ByteView data) const { return checksum->of(data.first(offset).subspan(checksFrom)); }

    QString numberText(Raw raw) const; // "21.5"
    QString text(Raw raw) const;       // "21.5 °C", "yes"
    QString typedText(Raw raw) const;  // "21.5", "yes"
    QString place() const;             // "i16be at 4", "bit 3 of u8 at 10"

    // Letter case, spaces and hyphens do not matter.
    std::optional<Raw> rawNamed(const QString& valueName) const;

    void checkRange(double value) const; // throws an input Error

    // A value as people type it: a name, or a number with or without the unit. Throws an input Error.
    Raw parseValue(const QString& typedText) const;

    bool operator==(const Signal&) const = default;
};

} // namespace arcscope::messages
