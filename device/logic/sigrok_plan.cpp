#include "device/logic/sigrok_plan.h"

#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/line/line_search.h"

#include <QRegularExpression>

namespace arcscope::logic {

namespace {

constexpr double fastestOfFx2 = 24e6;
constexpr double fastestOfWideFx2 = 12e6; // with two bytes to a sample
constexpr int channelsInByte = 8;

QStringList wordsAfter(const char* pattern, const QString& text)
{
    return QRegularExpression(pattern, QRegularExpression::MultilineOption)
        .match(text)
        .captured(1)
        .split(' ', Qt::SkipEmptyParts);
}

// Only the names of the groups say which channels are analog.
QStringList logicChannels(const QStringList& all, const QString& shown)
{
    if (QStringList grouped = wordsAfter(R"(^ +Logic: channels? (.*)$)", shown); !grouped.isEmpty())
        return grouped;
    return shown.contains("Logic analyzer") ? all : QStringList();
}

// In rising order. None for a device that takes any rate in a range.
std::vector<double> listedRates(const QString& shown)
{
    static const QRegularExpression rateLine(R"(^ +([\d.]+) ([kMG]?)Hz( \(current\))?$)",
                                             QRegularExpression::MultilineOption);
    std::vector<double> rates;
    for (const QRegularExpressionMatch& match :
         rateLine.globalMatch(shown.section("supported samplerates:", 1))) {
        const double factor = std::pow(1000, QString(" kMG").indexOf(match.captured(2)));
        rates.push_back(std::round(match.captured(1).toDouble() * factor));
    }
    std::ranges::sort(rates);
    return rates;
}

// 9.6 samples to a bit or the next above: on an FX2, 2 MHz for 156.25 kbit/s and 24 MHz for 2.5 Mbit/s.
double chooseSampleRate(const SigrokRequest& request, const std::vector<double>& rates)
{
    const double wanted =
        request.sampleRate.value_or(request.rate ? bitsPerSecond(*request.rate) * 48.0 / 5 : fastestOfFx2);
    if (rates.empty())
        return wanted;
    const auto next = std::ranges::lower_bound(rates, wanted);
    const double nearest = next == rates.end() ? rates.back() : *next;
    if (!request.sampleRate || nearest == wanted)
        return nearest;

    QStringList usable;
    for (const double rate : rates) {
        if (rate >= 1e6 || rate == rates.back())
            usable << line::describeSampleRate(rate);
    }
    throw Error(Error::Kind::Input,
                Tr::tr("The logic analyzer cannot sample at %1.").arg(line::describeSampleRate(wanted)),
                Tr::tr("Set --sample-rate to one of these: %1.").arg(usable.join(", ")));
}

bool isInFirstByte(const QString& channel, const QStringList& channels)
{
    bool isNumber = false;
    const int number = channel.toInt(&isNumber);
    return channel.isEmpty() || (isNumber && number < channelsInByte)
        || channels.mid(0, channelsInByte).contains(channel, Qt::CaseInsensitive);
}

} // namespace

SigrokRequest::SigrokRequest(const source::SourceOptions& options)
    : driver(options.address().isEmpty() ? fx2Driver : options.address())
    , rate(options.rate)
    , sampleRate(options.sampleRate)
    , channel(options.channel)
{
    static const QRegularExpression form(R"(\A[a-z0-9][a-z0-9_-]*(:[a-z_]+=[^\s:=\x00-\x1F]+)*\z)");
    if (!driver.contains(form)) {
        throw Error(Error::Kind::Input,
                    Tr::tr("“%1” is not the name of a device.").arg(printable(options.device)),
                    Tr::tr("Specify logic, or logic:DRIVER such as logic:fx2lafw or logic:fx2lafw:conn=1.5. "
                           "“sigrok-cli --list-supported” lists the drivers."));
    }
    if (isFx2() && rate > arcnet::DataRate::Mbit5) {
        throw Error(
            Error::Kind::Input,
            Tr::tr("An FX2 analyzer samples at up to 24 MHz, which is too slow for %1.").arg(describe(*rate)),
            Tr::tr("Use an analyzer that can stream at 60 MHz or more, as logic:DRIVER."));
    }
}

std::optional<SigrokPlan> planSampling(const SigrokRequest& request, const QString& shown)
{
    const QStringList all = wordsAfter(R"( with \d+ channels?: (.*)$)", shown);
    if (all.isEmpty())
        return std::nullopt;
    QStringList channels = logicChannels(all, shown);
    if (channels.isEmpty() || channels.size() > line::maxChannels) {
        throw Error(
            Error::Kind::Input,
            Tr::tr("The device of the driver “%1” is not a logic analyzer.").arg(request.driverName()),
            Tr::tr("Record the line with it, and open the file."));
    }

    // An FX2 leaves out the second byte when none of its channels is wanted. Other drivers always send it.
    std::vector<double> rates = listedRates(shown);
    if (request.isFx2()) {
        if (isInFirstByte(request.channel, channels))
            channels = channels.mid(0, channelsInByte);
        const double fastest = channels.size() > channelsInByte ? fastestOfWideFx2 : fastestOfFx2;
        std::erase_if(rates, [&](double rate) { return rate > fastest; });
    }
    const double rate = chooseSampleRate(request, rates);

    SigrokPlan plan{{"--driver=" + request.driver,
                     "--config=samplerate=" + QString::number(std::llround(rate)), "--continuous",
                     "--output-format=binary"},
                    {sigrokProgram, channels, rate, rate},
                    std::size_t((channels.size() + channelsInByte - 1) / channelsInByte)};
    if (channels != all)
        plan.arguments << "--channels=" + channels.join(',');
    return plan;
}

} // namespace arcscope::logic
