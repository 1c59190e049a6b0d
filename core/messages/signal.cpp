#include "core/messages/signal.h"

#include "core/base/error.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QRegularExpression>

#include <bit>
#include <charconv>
#include <cmath>

namespace arcscope::messages {

namespace {

using Kind = NumberType::Kind;

Raw numberAt(ByteView bytes, bool isBigEndian)
{
    Raw number = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i)
        number = number << 8 | bytes[isBigEndian ? i : bytes.size() - 1 - i];
    return number;
}

// The lowest and the highest of a whole number.
std::pair<Raw, Raw> rawLimitsOf(const Signal& signal)
{
    const Raw mask = signal.mask();
    return signal.isSigned() ? std::pair(~(mask >> 1), mask >> 1) : std::pair(Raw(0), mask);
}

double wholeNumberOf(const Signal& signal, Raw raw)
{
    return signal.isSigned() ? double(std::int64_t(raw)) : double(raw);
}

// The fewest digits that give the same number again, written out in full where a plant's values lie.
template <typename Real>
QString shortestText(Real number)
{
    const bool isEveryday = std::abs(number) >= Real(1e-6) && std::abs(number) < Real(1e15);
    std::array<char, 48> text{};
    std::to_chars(text.data(), &text.back(), number,
                  isEveryday ? std::chars_format::fixed : std::chars_format::general);
    return text.data();
}

} // namespace

std::vector<NumberType> NumberType::all()
{
    std::vector<NumberType> types{{Kind::Unsigned, 1}, {Kind::Signed, 1}};
    for (const std::size_t size : {2, 3, 4, 8}) {
        for (const Kind kind : {Kind::Unsigned, Kind::Signed, Kind::Float}) {
            if (kind != Kind::Float || size >= sizeof(float))
                types.insert(types.end(), {{kind, size, true}, {kind, size, false}});
        }
    }
    return types;
}

NumberType NumberType::parse(const QString& text)
{
    static const QRegularExpression form(R"(^(u|uint|i|s|int|sint|f|float)(8|16|24|32|64)t?(be|le)?$)");
    const QRegularExpressionMatch parts = form.match(typed::folded(text));
    const QString letters = parts.captured(1);
    const Kind kind = letters.startsWith('u') ? Kind::Unsigned
        : letters.startsWith('f')             ? Kind::Float
                                              : Kind::Signed;
    const std::size_t size = parts.captured(2).toUInt() / 8;
    if (!parts.hasMatch() || (kind == Kind::Float && size < sizeof(float))) {
        throw Error(Error::Kind::Input, Tr::tr("“%1” is not a type.").arg(text),
                    Tr::tr("Write it like u8, i16be, u32le or f32le."));
    }
    if (size > 1 && !parts.hasCaptured(3)) {
        throw Error(
            Error::Kind::Input, Tr::tr("“%1” does not say which byte comes first.").arg(text),
            Tr::tr("Write %1 for the high byte first, or %2 for the low byte first.")
                .arg(NumberType{kind, size, true}.keyword(), NumberType{kind, size, false}.keyword()));
    }
    return {kind, size, size == 1 || parts.captured(3) == "be"};
}

QString NumberType::keyword() const
{
    return "uif"[int(kind)] + QString::number(8 * size) + (size == 1 ? "" : isBigEndian ? "be" : "le");
}

BitRange BitRange::parse(const QString& text)
{
    static const QRegularExpression form(R"(^(\d\d?)(?: ?(?:[-–]|\.\.) ?(\d\d?))?$)");
    const QRegularExpressionMatch parts =
        form.match(text.normalized(QString::NormalizationForm_KC).simplified());
    if (!parts.hasMatch()) {
        throw Error(Error::Kind::Input, Tr::tr("“%1” is not a bit or a range of bits.").arg(text),
                    Tr::tr("Write it like 3 or 4-6. Bit 0 is the lowest."));
    }
    const int one = parts.captured(1).toInt();
    const int other = parts.hasCaptured(2) ? parts.captured(2).toInt() : one;
    return {std::min(one, other), std::abs(other - one) + 1};
}

QString BitRange::toString() const
{
    return count == 1 ? QString::number(first) : QString("%1-%2").arg(first).arg(first + count - 1);
}

Scaling::Scaling(double scale, double bias)
    : m_factor(scale)
    , m_addend(bias)
{
    constexpr int maxDecimals = 9;
    double divisor = 1;
    for (int decimals = 0; decimals <= maxDecimals; ++decimals, divisor *= 10) {
        const double factor = std::round(scale * divisor), addend = std::round(bias * divisor);
        if (factor / divisor == scale && addend / divisor == bias) {
            std::tie(m_factor, m_addend, m_divisor) = std::tuple(factor, addend, divisor);
            return;
        }
    }
}

std::optional<Raw> Signal::rawIn(ByteView data) const
{
    if (end() > data.size())
        return std::nullopt;
    const Raw raw = numberAt(data.subspan(offset, type.size), type.isBigEndian) >> (bits ? bits->first : 0);
    const int unused = 64 - width();
    return isSigned() ? Raw(std::int64_t(raw << unused) >> unused) : raw & mask();
}

std::optional<double> Signal::valueIn(ByteView data) const
{
    const std::optional<Raw> raw = rawIn(data);
    return raw ? std::optional(valueOf(*raw)) : std::nullopt;
}

void Signal::write(Raw raw, ByteSpan data) const
{
    const ByteSpan bytes = data.subspan(offset, type.size);
    const int shift = bits ? bits->first : 0;
    Raw number = (numberAt(bytes, type.isBigEndian) & ~(mask() << shift)) | (raw & mask()) << shift;
    for (std::size_t i = 0; i < bytes.size(); ++i, number >>= 8)
        bytes[type.isBigEndian ? bytes.size() - 1 - i : i] = std::uint8_t(number);
}

double Signal::valueOf(Raw raw) const
{
    if (!isFloat())
        return scaling.apply(wholeNumberOf(*this, raw));
    return scaling.apply(type.size == sizeof(float) ? std::bit_cast<float>(std::uint32_t(raw))
                                                    : std::bit_cast<double>(raw));
}

Raw Signal::nearestRaw(double value) const
{
    const double number = scaling.undo(value);
    if (isFloat() && type.size == sizeof(double))
        return std::bit_cast<Raw>(number);
    if (constexpr double largest = std::numeric_limits<float>::max(); isFloat())
        return std::bit_cast<std::uint32_t>(float(std::clamp(number, -largest, largest)));
    const auto [lowest, highest] = rawLimitsOf(*this);
    const double whole = std::round(number);
    if (!(whole > wholeNumberOf(*this, lowest))) // also NaN
        return lowest;
    if (whole >= wholeNumberOf(*this, highest))
        return highest;
    return isSigned() ? Raw(std::int64_t(whole)) : Raw(whole);
}

std::pair<double, double> Signal::range() const
{
    constexpr double huge = std::numeric_limits<double>::max();
    const double one = valueOf(nearestRaw(-huge)), other = valueOf(nearestRaw(huge));
    return {min.value_or(std::min(one, other)), max.value_or(std::max(one, other))};
}

QString Signal::numberText(Raw raw) const
{
    if (checksum)
        return "0x" + QString::number(raw & mask(), 16).rightJustified(2 * qsizetype(type.size), '0');
    if (isWhole())
        return isSigned() ? QString::number(std::int64_t(raw)) : QString::number(raw);
    const double value = valueOf(raw);
    const bool isSingle =
        isFloat() && type.size == sizeof(float) && std::abs(value) <= std::numeric_limits<float>::max();
    return isSingle ? shortestText(float(value)) : shortestText(value);
}

QString Signal::text(Raw raw) const
{
    if (const auto named = names.find(std::int64_t(raw)); named != names.end())
        return printable(named->second);
    return unit.isEmpty() ? numberText(raw) : numberText(raw) + ' ' + printable(unit);
}

QString Signal::typedText(Raw raw) const
{
    const auto named = names.find(std::int64_t(raw));
    return named == names.end() ? numberText(raw) : named->second;
}

QString Signal::place() const
{
    QString whole = Tr::tr("%1 at %2", "a type at an offset").arg(type.keyword()).arg(offset);
    if (!bits)
        return whole;
    return (bits->count == 1 ? Tr::tr("%1, bit %2") : Tr::tr("%1, bits %2")).arg(whole, bits->toString());
}

std::optional<Raw> Signal::rawNamed(const QString& valueName) const
{
    auto found = std::ranges::find_if(names, [&](const auto& each) { return each.second == valueName; });
    if (found == names.end()) {
        found = std::ranges::find_if(
            names, [&](const auto& each) { return typed::folded(each.second) == typed::folded(valueName); });
    }
    return found == names.end() ? std::nullopt : std::optional(Raw(found->first));
}

void Signal::checkRange(double value) const
{
    // A limit that lies between two raw values allows the nearer one.
    const auto [lowest, highest] = range();
    const Raw first = nearestRaw(lowest), last = nearestRaw(highest);
    const bool isNamed =
        isWhole() && names.contains(std::int64_t(nearestRaw(value))) && valueOf(nearestRaw(value)) == value;
    if (!isNamed && (value < std::min(lowest, valueOf(first)) || value > std::max(highest, valueOf(last)))) {
        throw Error(Error::Kind::Input, Tr::tr("%1 is out of range.").arg(shortestText(value)),
                    Tr::tr("It must be from %1 to %2.").arg(numberText(first), numberText(last)));
    }
}

Raw Signal::parseValue(const QString& typedText) const
{
    QString number = typedText.trimmed();
    if (const std::optional<Raw> raw = rawNamed(number))
        return *raw;
    if (!unit.isEmpty() && number.endsWith(unit))
        number.chop(unit.size());

    // A double cannot hold every number of 64 bits.
    bool isExact = false;
    const Raw exact = isSigned() ? Raw(number.toLongLong(&isExact)) : number.toULongLong(&isExact);
    const double value = typed::real(number);
    if (isWhole() && value != std::round(value))
        throw Error(Error::Kind::Input, Tr::tr("“%1” is not a whole number.").arg(typedText.trimmed()));
    checkRange(value);
    return isWhole() && isExact ? exact : nearestRaw(value);
}

} // namespace arcscope::messages
