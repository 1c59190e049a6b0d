#include "core/chip/crystal.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QRegularExpression>

#include <cmath>

namespace arcscope::chip {

namespace {

QString inMegahertz(int hertz)
{
    return QString::number(hertz / 1e6, 'g', 9);
}

// What a number may mean. Without a unit, it may count ones, thousands or millions.
std::vector<double> readingsOf(const QString& text, const QRegularExpression& unitForm)
{
    const std::optional<typed::Quantity> number = typed::quantity(text);
    const QRegularExpressionMatch unit = unitForm.match(number ? number->unit : QString());
    if (!number || !unit.hasMatch())
        return {};
    std::vector<double> readings;
    for (const auto& [prefix, scale] : {std::pair("m", 1e6), {"k", 1e3}, {"", 1.0}}) {
        if (!number->unit.isEmpty() && unit.captured(1) != prefix)
            continue;
        readings.push_back(number->value * scale);
        if (number->asThousands)
            readings.push_back(*number->asThousands * scale);
    }
    return readings;
}

} // namespace

QString crystalKeyword(int hertz)
{
    return inMegahertz(hertz) + "MHz";
}

QString rateKeyword(double bitsPerSecond)
{
    return bitsPerSecond < 1e6 ? QString::number(bitsPerSecond / 1e3) + 'k'
                               : QString::number(bitsPerSecond / 1e6) + 'M';
}

QString describeCrystal(int hertz)
{
    return Tr::tr("%1 MHz").arg(inMegahertz(hertz));
}

QString describeRate(double bitsPerSecond)
{
    return bitsPerSecond < 1e6 ? Tr::tr("%1 kbit/s").arg(bitsPerSecond / 1e3)
                               : Tr::tr("%1 Mbit/s").arg(bitsPerSecond / 1e6);
}

int parseCrystal(const QString& text)
{
    static const QRegularExpression unitForm(R"(^([km]?)\s*(hz)?$)");
    for (const double hertz : readingsOf(text, unitForm)) {
        if (hertz >= 1e6 && hertz <= 100e6)
            return int(std::lround(hertz));
    }
    throw Error(Error::Kind::Input, Tr::tr("“%1” is not a frequency from 1 to 100 MHz.").arg(text),
                Tr::tr("Write it like 20MHz."));
}

arcnet::DataRate parseRate(const QString& text, Model model, int crystal)
{
    static const QRegularExpression unitForm(R"(^([km]?)\s*(b|bd|baud|bps|b/s|bits?|bits?/s(ec)?)?$)");
    if (crystal == standardCrystal(model))
        return arcnet::parseDataRate(text);
    const std::vector<double> readings =
        readingsOf(typed::folded(text) == "arc156" ? "156.25k" : text, unitForm);
    QStringList words;
    for (const arcnet::DataRate rate : arcnet::allDataRates) {
        const double bits = double(bitsPerSecond(rate)) * crystal / standardCrystal(model);
        if (std::ranges::any_of(readings, [&](double each) { return std::abs(each / bits - 1) < 0.002; }))
            return rate;
        if (rate <= arcnet::DataRate::Kbit2500)
            words += rateKeyword(bits);
    }
    throw Error(Error::Kind::Input,
                Tr::tr("A crystal of %1 cannot make the rate “%2”.").arg(describeCrystal(crystal), text),
                Tr::tr("The choices are: %1.").arg(words.join(", ")));
}

} // namespace arcscope::chip
