#include "core/base/typed.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <cmath>
#include <numeric>

namespace arcscope::typed {

namespace {

// Full-width digits, the micro sign and no-break spaces all have a plain form.
QString plain(const QString& text)
{
    return text.normalized(QString::NormalizationForm_KC).trimmed().toLower().replace(u'μ', 'u');
}

[[noreturn]] void refuse(const QString& message, const QString& remedy = {})
{
    throw Error(Error::Kind::Input, message, remedy);
}

std::optional<double> secondsPer(const QString& unit)
{
    static const std::pair<QStringList, double> units[] = {
        {{"ns", "nsec", "nanosecond", "nanoseconds"}, 1e-9},
        {{"us", "usec", "microsecond", "microseconds"}, 1e-6},
        {{"ms", "msec", "millisecond", "milliseconds"}, 1e-3},
        {{"s", "sec", "secs", "second", "seconds"}, 1},
        {{"m", "min", "mins", "minute", "minutes"}, 60},
        {{"h", "hr", "hrs", "hour", "hours"}, 3600},
        {{"d", "day", "days"}, 86400},
        {{"w", "week", "weeks"}, 7 * 86400},
    };
    for (const auto& [names, seconds] : units) {
        if (names.contains(unit))
            return seconds;
    }
    return std::nullopt;
}

} // namespace

std::optional<Quantity> quantity(const QString& text)
{
    static const QRegularExpression form(R"(^\+?([\d.,][\d.,_' ]*?)(e[-+]?\d+)?\s*([^\d\s.,_'][^\d]*)?$)");
    static const QRegularExpression grouped(R"(^[1-9]\d{0,2}([.,_' ])\d{3}(\1\d{3})*$)");
    static const QRegularExpression notDigit(R"(\D)");
    const QRegularExpressionMatch match = form.match(plain(text));
    if (!match.hasMatch())
        return std::nullopt;

    const QString digits = match.captured(1);
    bool isDecimal = false;
    const double decimal = (QString(digits).replace(',', '.') + match.captured(2)).toDouble(&isDecimal);
    std::optional<double> thousands;
    if (grouped.match(digits).hasMatch() && match.captured(2).isEmpty())
        thousands = QString(digits).remove(notDigit).toDouble();
    if (isDecimal)
        return Quantity{decimal, match.captured(3), thousands};
    if (thousands)
        return Quantity{*thousands, match.captured(3), std::nullopt};
    return std::nullopt;
}

qint64 integer(const QString& text, qint64 minimum, qint64 maximum)
{
    const QString word = plain(text);
    bool valid = false;
    qint64 value = 0;
    if (word.startsWith("0x")) {
        value = word.toLongLong(&valid, 16);
    } else if (word.endsWith('h')) {
        value = word.chopped(1).toLongLong(&valid, 16);
    } else {
        value = QString(word).remove('_').toLongLong(&valid);
        if (const auto number = quantity(word); !valid && number && number->unit.isEmpty()) {
            const double whole = number->asThousands.value_or(number->value);
            valid = whole == std::floor(whole) && whole < 1e15;
            value = valid ? qint64(whole) : 0;
        }
    }
    if (!valid)
        refuse(Tr::tr("“%1” is not a whole number.").arg(text), Tr::tr("Write it like 42, 0x2A or 2Ah."));
    if (value < minimum || value > maximum) {
        refuse(Tr::tr("%1 is out of range.").arg(text.trimmed()),
               maximum == std::numeric_limits<qint64>::max()
                   ? Tr::tr("It must be at least %1.").arg(minimum)
                   : Tr::tr("It must be from %1 to %2.").arg(minimum).arg(maximum));
    }
    return value;
}

double real(const QString& text)
{
    const QString word = plain(text).replace(u'−', '-');
    const bool isNegative = word.startsWith('-');
    if (word.startsWith("0x"))
        return double(integer(text, 0, std::numeric_limits<qint64>::max()));
    const auto number = quantity(word.mid(isNegative ? 1 : 0).trimmed());
    if (!number || !number->unit.isEmpty() || !std::isfinite(number->value))
        refuse(Tr::tr("“%1” is not a number.").arg(text), Tr::tr("Write it like 21.5, -40 or 1e-3."));
    if (number->asThousands && word.contains(',')) {
        refuse(Tr::tr("“%1” is ambiguous.").arg(text),
               Tr::tr("Write %1%3 or %2%3.").arg(number->value).arg(*number->asThousands).arg(""));
    }
    return isNegative ? -number->value : number->value;
}

double probability(const QString& text)
{
    const auto number = quantity(text);
    if (number && (number->unit.isEmpty() || number->unit == "%")) {
        const double value = number->unit.isEmpty() ? number->value : number->value / 100;
        if (value <= 1)
            return value;
    }
    refuse(Tr::tr("“%1” is not a probability.").arg(text),
           Tr::tr("Enter a number from 0 to 1, such as 0.001."));
}

Duration duration(const QString& text)
{
    static const QRegularExpression betweenTerms(R"((?<=[a-df-z]|[a-z]e)\s*(?=\d))");
    const QStringList terms = plain(text).split(betweenTerms);
    double seconds = 0;
    for (const QString& term : terms) {
        const auto number = quantity(term);
        const bool bare = number && number->unit.isEmpty() && terms.size() == 1;
        const auto unit = number ? secondsPer(bare ? "s" : number->unit) : std::nullopt;
        if (!unit)
            refuse(Tr::tr("“%1” is not a time.").arg(text),
                   Tr::tr("Write it like 500us, 10ms, 90s, 2min or 8h."));
        if (number->asThousands && term.contains(',')) {
            refuse(
                Tr::tr("“%1” is ambiguous.").arg(text),
                Tr::tr("Write %1%3 or %2%3.").arg(number->value).arg(*number->asThousands).arg(number->unit));
        }
        seconds += number->value * *unit;
    }
    constexpr double tenYears = 3653 * 86400.0;
    if (seconds > tenYears)
        refuse(Tr::tr("“%1” is too long a time.").arg(text), Tr::tr("The maximum is ten years."));
    return Duration(std::llround(seconds * 1e9));
}

std::uint64_t byteSize(const QString& text)
{
    static const QRegularExpression form(R"(\A(?:([kmgt])(i)?)?(?:b|bytes?)?\z)");
    const auto number = quantity(text);
    const QRegularExpressionMatch unit = form.match(number ? number->unit : "?");
    if (!unit.hasMatch())
        refuse(Tr::tr("“%1” is not a size.").arg(text), Tr::tr("Write it like 500kB, 100MB or 2GB."));
    const qsizetype power = unit.hasCaptured(1) ? QString("kmgt").indexOf(unit.captured(1)) + 1 : 0;
    if (number->asThousands && power > 0 && text.contains(',')) {
        refuse(Tr::tr("“%1” is ambiguous.").arg(text),
               Tr::tr("Write %1%3 or %2%3.").arg(number->value).arg(*number->asThousands).arg(number->unit));
    }
    const double count = power == 0 ? number->asThousands.value_or(number->value) : number->value;
    const double bytes = count * std::pow(unit.hasCaptured(2) ? 1024 : 1000, power);
    if (bytes > 1e15)
        refuse(Tr::tr("“%1” is too large a size.").arg(text), Tr::tr("The maximum is 1000 TB."));
    return std::uint64_t(std::llround(bytes));
}

Bytes hexBytes(const QString& text)
{
    static const QRegularExpression separators(R"([\s:,;._-]+|\\x)");
    static const QRegularExpression notHex("[^0-9a-f]");
    const QStringList groups = plain(text).split(separators, Qt::SkipEmptyParts);
    Bytes bytes;
    for (QString group : groups) {
        if (group.startsWith("0x") && group.size() > 2)
            group.remove(0, 2);
        else if (group.endsWith('h') && group.size() > 1)
            group.chop(1);
        if (const auto bad = notHex.match(group); bad.hasMatch())
            refuse(Tr::tr("“%1” is not a hexadecimal digit (byte %2).")
                       .arg(bad.captured())
                       .arg(bytes.size() + bad.capturedStart() / 2 + 1),
                   Tr::tr("Write bytes like cd82, CD 82 or cd:82."));
        if (group.size() % 2 != 0 && !(group.size() == 1 && groups.size() > 1))
            refuse(Tr::tr("“%1” has an odd number of digits.").arg(group),
                   Tr::tr("Each byte needs two digits."));
        for (const char byte : QByteArray::fromHex(group.toLatin1()))
            bytes.push_back(std::uint8_t(byte));
    }
    return bytes;
}

bool boolean(const QString& text)
{
    const QString word = plain(text);
    if (QStringList{"true", "yes", "on", "1"}.contains(word))
        return true;
    if (QStringList{"false", "no", "off", "0"}.contains(word))
        return false;
    refuse(Tr::tr("“%1” is neither true nor false.").arg(text));
}

QString folded(const QString& text)
{
    return plain(text).remove(' ').remove('-').remove('_');
}

qsizetype choice(const QString& text, const QStringList& choices)
{
    const QString word = folded(text);
    for (qsizetype i = 0; i < choices.size(); ++i) {
        if (folded(choices[i]) == word)
            return i;
    }
    refuse(Tr::tr("“%1” is not one of the choices.").arg(text), suggestion(text, choices));
}

qsizetype editDistance(const QString& a, const QString& b)
{
    std::vector<qsizetype> row(b.size() + 1), previous(row), beforePrevious(row);
    std::iota(row.begin(), row.end(), 0);
    for (qsizetype i = 0; i < a.size(); ++i) {
        beforePrevious.swap(previous);
        previous.swap(row);
        row[0] = i + 1;
        for (qsizetype j = 0; j < b.size(); ++j) {
            row[j + 1] = std::min({row[j] + 1, previous[j + 1] + 1, previous[j] + (a[i] == b[j] ? 0 : 1)});
            if (i > 0 && j > 0 && a[i] == b[j - 1] && a[i - 1] == b[j])
                row[j + 1] = std::min(row[j + 1], beforePrevious[j - 1] + 1);
        }
    }
    return row.back();
}

QString nearest(const QString& text, const QStringList& choices)
{
    const QString word = folded(text).left(100);
    QString best;
    qsizetype shortest = std::max<qsizetype>(2, word.size() / 3) + 1;
    for (const QString& candidate : choices) {
        const qsizetype distance = editDistance(word, folded(candidate));
        if (distance < shortest && distance < word.size()) {
            shortest = distance;
            best = candidate;
        }
    }
    return best;
}

QString suggestion(const QString& text, const QStringList& choices)
{
    const QString near = nearest(text, choices);
    QString list = Tr::tr("The choices are: %1.").arg(choices.join(", "));
    if (near.isEmpty())
        return list;
    constexpr qsizetype shortList = 8;
    const QString question = Tr::tr("Did you mean “%1”?").arg(near);
    return choices.size() > shortList ? question : question + ' ' + list;
}

} // namespace arcscope::typed
