#include "core/chip/consequences.h"

#include "core/arcnet/timing.h"
#include "core/base/tr.h"

namespace arcscope::chip {

namespace {

// A mile of RG-62 delays a signal by 7.75 µs (COM20022I datasheet, 4.5.1).
constexpr double metresPerMicrosecond = 1609.344 / 7.75;

QString threeDigits(double value)
{
    return QString::number(value, 'f', value >= 99.95 ? 0 : 1);
}

Duration withCrystal(const Profile& profile, Duration nominal)
{
    return std::chrono::round<Duration>(nominal / profile.clockFactor());
}

QString fromTo(const QString& minimum, const QString& maximum)
{
    return Tr::tr("%1 to %2").arg(minimum, maximum);
}

} // namespace

std::optional<Limits> limitsOf(const Profile& profile)
{
    const std::optional<arcnet::LineSettings> line = profile.line();
    if (!line)
        return std::nullopt;
    const arcnet::Timing timing(*line);
    const int divisor = profile.has(Reg::Setup1, setup1::ET3) ? 3 : 1;

    Limits limits{timing.responseTimeout() / divisor, timing.idleTimeout() / divisor,
                  timing.lostTokenTimeout()};
    limits.longestDelay = (limits.response - timing.turnaround()) / 2;
    limits.shortestReconfiguration = timing.burst() + limits.idle + 255 * (timing.token() + limits.idle);
    limits.longestReconfiguration = limits.shortestReconfiguration + timing.claimDelay(arcnet::NodeId(1));
    for (Duration* time : {&limits.response, &limits.idle, &limits.lostToken, &limits.longestDelay,
                           &limits.shortestReconfiguration, &limits.longestReconfiguration})
        *time = withCrystal(profile, *time);
    limits.longestCableMetres = toMicroseconds(limits.longestDelay) * metresPerMicrosecond;
    return limits;
}

std::optional<Performance> performanceOf(const Profile& profile, Load load)
{
    const std::optional<arcnet::DataRate> rate = profile.rate();
    if (!rate)
        return std::nullopt;
    const arcnet::Timing timing(*rate);
    const Duration exchange = withCrystal(profile, timing.exchange(load.packetLength, false));
    const auto length = double(load.packetLength);

    Performance result{.bestRotation = withCrystal(profile, load.nodes * timing.tokenPass())};
    result.worstRotation = result.bestRotation + load.nodes * exchange;
    result.bestForOne = length / toSeconds(result.bestRotation + exchange);
    result.worstForOne = length / toSeconds(result.worstRotation);
    result.wholeRing = load.nodes * result.worstForOne;
    return result;
}

std::optional<Segment> segmentOf(const Profile& profile)
{
    const std::optional<Limits> limits = limitsOf(profile);
    if (!limits)
        return std::nullopt;
    Segment segment = segmentOf(profile.medium(), *profile.bitsPerSecond());
    if (segment.metres)
        segment.metres = std::min(*segment.metres, qRound(limits->longestCableMetres));
    return segment;
}

std::vector<Figure> describeCabling(const Profile& profile)
{
    const std::optional<Segment> segment = segmentOf(profile);
    if (!segment)
        return {};
    const QString medium = title(profile.medium());
    std::vector<Figure> figures{
        {Tr::tr("Medium"), profile.statedMedium ? medium : Tr::tr("%1 (assumed)").arg(medium)}};
    if (!segment->metres) {
        figures.emplace_back(Tr::tr("Longest segment"), Tr::tr("No figure is published"));
        return figures;
    }
    const auto qualified = [&](const QString& figure) {
        if (profile.rateOnLine() == segment->statedFor)
            return figure;
        const bool isFaster = *profile.bitsPerSecond() > bitsPerSecond(segment->statedFor);
        return (isFaster ? Tr::tr("%1 at most (no figure above %2)") : Tr::tr("%1 (the figure for %2)"))
            .arg(figure, describe(segment->statedFor));
    };
    figures.emplace_back(Tr::tr("Longest segment"), qualified(describeDistance(*segment->metres)));
    figures.emplace_back(Tr::tr("Nodes on a segment"),
                         segment->nodes ? qualified(QString::number(*segment->nodes))
                                        : Tr::tr("One to each port of a hub"));
    return figures;
}

std::vector<Figure> describe(const Limits& limits)
{
    using arcscope::describe;
    return {
        {Tr::tr("Response time"), describe(limits.response)},
        {Tr::tr("Idle time"), describe(limits.idle)},
        {Tr::tr("Lost-token time"), describe(limits.lostToken)},
        {Tr::tr("Longest delay, end to end"), describe(limits.longestDelay)},
        {Tr::tr("Reconfiguration"),
         fromTo(describe(limits.shortestReconfiguration), describe(limits.longestReconfiguration))},
    };
}

std::vector<Figure> describe(const Performance& performance)
{
    using arcscope::describe;
    return {
        {Tr::tr("Token rotation"),
         fromTo(describe(performance.bestRotation), describe(performance.worstRotation))},
        {Tr::tr("Throughput of one node"),
         fromTo(describeThroughput(performance.worstForOne), describeThroughput(performance.bestForOne))},
        {Tr::tr("Throughput of the ring"), describeThroughput(performance.wholeRing)},
    };
}

QString describeDistance(double metres)
{
    return metres < 999.5 ? Tr::tr("%1 m").arg(qRound(metres))
                          : Tr::tr("%1 km").arg(threeDigits(metres / 1e3));
}

QString describeThroughput(double bytesPerSecond)
{
    return bytesPerSecond < 999.5 ? Tr::tr("%1 B/s").arg(threeDigits(bytesPerSecond))
                                  : Tr::tr("%1 kB/s").arg(threeDigits(bytesPerSecond / 1e3));
}

} // namespace arcscope::chip
