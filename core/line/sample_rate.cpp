#include "core/line/sample_rate.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace arcscope::line {

QString describeSampleRate(double perSecond)
{
    const auto in = [&](double unit) { return QLocale().toString(perSecond / unit, 'g', 6); };
    return perSecond >= 1e9 ? in(1e9) + " GHz"
        : perSecond >= 1e6  ? in(1e6) + " MHz"
        : perSecond >= 1e3  ? in(1e3) + " kHz"
                            : in(1) + " Hz";
}

double parseSampleRate(const QString& text)
{
    static const QRegularExpression unit(R"(^([kmg]?)(?:hz|sa?/s|sps|s|samples/s)?$)");
    const std::optional<typed::Quantity> given = typed::quantity(text);
    const QRegularExpressionMatch match = unit.match(given ? given->unit : "?");
    const double factor = std::pow(1000, QString(" kmg").indexOf(match.captured(1)));
    if (const double rate = match.hasMatch() ? std::round(given->value * factor) : 0;
        rate >= 1e3 && rate <= 1e11)
        return rate;
    throw Error(Error::Kind::Input, Tr::tr("“%1” is not a sample rate.").arg(text),
                Tr::tr("Write it like 2MHz, 24M or 24000000."));
}

} // namespace arcscope::line
