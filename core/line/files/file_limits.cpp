#include "core/line/files/file_limits.h"

#include "core/base/printable.h"
#include "core/base/tr.h"

#include <QLocale>
#include <QRegularExpression>

namespace arcscope::line {

namespace {

constexpr double maxSeconds = 10 * 365.25 * 86'400;

Error badRate(const QString& text)
{
    return {Error::Kind::Input,
            Tr::tr("\"%1\" is not a sample rate from 1 Hz to 1 THz.").arg(cutShort(printable(text), 40))};
}

} // namespace

Error cutShortError()
{
    return {Error::Kind::Input, Tr::tr("The file is cut short."), Tr::tr("Copy or export it again.")};
}

Error unexpectedText(std::string_view text)
{
    return {Error::Kind::Input,
            Tr::tr("\"%1\" is not valid here.").arg(cutShort(printable(textOfFile(text.substr(0, 200))), 40)),
            Tr::tr("Copy or export it again.")};
}

Error beyondLimit(const QString& what, std::uint64_t limit)
{
    return {Error::Kind::Input,
            Tr::tr("%1 is above the limit of %2.").arg(what, QLocale().toString(qulonglong(limit)))};
}

Error timeOutOfRange()
{
    return {Error::Kind::Input, Tr::tr("The time is too far from the start of the recording.")};
}

Error timeRunsBackwards()
{
    return {Error::Kind::Input, Tr::tr("The time runs backwards.")};
}

Tick lastTickAt(double ticksPerSecond)
{
    constexpr double most = 0x1p62;
    return Tick(ticksPerSecond > 0 ? std::min(most, maxSeconds * ticksPerSecond) : most);
}

double checkedRate(double samplesPerSecond)
{
    if (samplesPerSecond >= 1 && samplesPerSecond <= 1e12)
        return samplesPerSecond;
    throw badRate(QString::number(samplesPerSecond));
}

double parseRate(const QString& text)
{
    static const QRegularExpression form(R"(^(\d{1,15}(?:[.,]\d{0,15})?(?:e\+?\d\d?)?)\s*([kmgt]?)(?:hz)?$)");
    const auto match = form.match(text.trimmed().toLower());
    if (!match.hasMatch())
        throw badRate(text);
    const auto thousands = match.capturedLength(2) > 0 ? QString("kmgt").indexOf(match.captured(2)) + 1 : 0;
    const double rate = match.captured(1).replace(',', '.').toDouble() * std::pow(1000.0, double(thousands));
    return rate == 0 ? 0 : checkedRate(std::round(rate * 1000) / 1000);
}

void checkChannelCount(qint64 count)
{
    if (count > maxChannels)
        throw beyondLimit(Tr::tr("The number of channels"), maxChannels);
    if (count < 1)
        throw Error(Error::Kind::Input, Tr::tr("The recording has no channel that is a single signal."));
}

Tick nanosecondsIn(double seconds)
{
    if (std::isnan(seconds) || std::abs(seconds) > maxSeconds)
        throw timeOutOfRange();
    return std::llround(seconds * 1e9);
}

QString textOfFile(std::string_view bytes)
{
    const QByteArrayView view(bytes.data(), qsizetype(bytes.size()));
    return view.isValidUtf8() ? QString::fromUtf8(view) : QString::fromLatin1(view);
}

} // namespace arcscope::line
