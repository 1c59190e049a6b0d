#include "core/arcnet/line_settings.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QRegularExpression>

#include <cmath>

namespace arcscope::arcnet {

namespace {

// Reads one of an enumeration whose values are the numbers that people type.
template <typename Enum>
Enum parseNumbered(const QString& text, std::initializer_list<Enum> values)
{
    QStringList words;
    for (const Enum value : values)
        words << QString::number(int(value));
    const auto number = typed::quantity(text);
    const QString word = number && number->unit.isEmpty() ? QString::number(number->value) : text;
    if (!words.contains(word)) {
        throw Error(Error::Kind::Input, Tr::tr("“%1” is not one of the choices.").arg(text),
                    Tr::tr("The choices are: %1.").arg(words.join(", ")));
    }
    return Enum(word.toInt());
}

} // namespace

std::optional<DataRate> dataRateOf(qint64 bits)
{
    for (const DataRate rate : allDataRates) {
        if (bitsPerSecond(rate) == bits)
            return rate;
    }
    return std::nullopt;
}

QString keyword(DataRate rate)
{
    const double bits = bitsPerSecond(rate);
    return bits < 1e6 ? QString::number(bits / 1e3) + 'k' : QString::number(bits / 1e6) + 'M';
}

QString keyword(Signalling signalling)
{
    return signalling == Signalling::Backplane ? "backplane" : "dipulse";
}

QString describe(DataRate rate)
{
    const double bits = bitsPerSecond(rate);
    return bits < 1e6 ? Tr::tr("%1 kbit/s").arg(bits / 1e3) : Tr::tr("%1 Mbit/s").arg(bits / 1e6);
}

DataRate parseDataRate(const QString& text)
{
    static const QRegularExpression unitForm(R"(^([km]?)\s*(b|bd|baud|bps|b/s|bits?|bits?/s(ec)?)?$)");
    if (typed::folded(text) == "arc156")
        return DataRate::Kbit156;

    if (const auto number = typed::quantity(text)) {
        if (const auto unit = unitForm.match(number->unit); unit.hasMatch()) {
            // The rates are far enough apart that "156k", "156" and "2.5" each mean only one of them.
            std::vector<double> scales{1, 1e3, 1e6};
            if (!unit.captured(1).isEmpty())
                scales = {unit.captured(1) == "k" ? 1e3 : 1e6};
            for (const DataRate rate : allDataRates) {
                const auto meansRate = [&](double scale) {
                    const auto near = [&](double value) {
                        return std::abs(value * scale / bitsPerSecond(rate) - 1) < 0.002;
                    };
                    return near(number->value) || near(number->asThousands.value_or(0));
                };
                if (std::ranges::any_of(scales, meansRate))
                    return rate;
            }
        }
    }
    QStringList words;
    for (const DataRate rate : allDataRates)
        words << keyword(rate);
    throw Error(Error::Kind::Input, Tr::tr("“%1” is not an ARCNET data rate.").arg(text),
                typed::suggestion(text, words));
}

Timeouts parseTimeouts(const QString& text)
{
    static const QRegularExpression times("^[x×]|[x×]$");
    const QString word = typed::folded(text);
    if (word == "standard")
        return Timeouts::Standard;
    return parseNumbered(word.contains(times) ? QString(word).remove(times) : text,
                         {Timeouts::Standard, Timeouts::Times4, Timeouts::Times8, Timeouts::Times16});
}

MaxNodes parseMaxNodes(const QString& text)
{
    return parseNumbered(text, {MaxNodes::UpTo255, MaxNodes::UpTo64, MaxNodes::UpTo32, MaxNodes::UpTo16});
}

Signalling parseSignalling(const QString& text)
{
    return Signalling(typed::choice(text, {keyword(Signalling::Backplane), keyword(Signalling::Dipulse)}));
}

} // namespace arcscope::arcnet
