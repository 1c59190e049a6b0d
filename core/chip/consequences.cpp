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
    limits.longestCableMetres = toMicroseconds(limits.longestDelay) * metresPerMicrosecond;
    limits.shortestReconfiguration = timing.burst() + limits.idle + 255 * (timing.token() + limits.idle);
    limits.longestReconfiguration = limits.shortestReconfiguration + timing.claimDelay(arcnet::NodeId(1));
    return limits;
}

std::optional<Performance> performanceOf(const Profile& profile, Load load)
{
    const std::optional<arcnet::DataRate> rate = profile.rate();
    if (!rate)
        return std::nullopt;
    const arcnet::Timing timing(*rate);
    const Duration exchange = timing.exchange(load.packetLength, false);
    const auto length = double(load.packetLength);

    Performance result{.bestRotation = load.nodes * timing.tokenPass()};
    result.worstRotation = result.bestRotation + load.nodes * exchange;
    result.bestForOne = length / toSeconds(result.bestRotation + exchange);
    result.worstForOne = length / toSeconds(result.worstRotation);
    result.wholeRing = load.nodes * result.worstForOne;
    return result;
}

QString objectionTo(const Profile& profile, Load load)
{
    const std::optional<arcnet::LineSettings> line = profile.line();
    if (!line)
        return {};
    if (!arcnet::isValidLength(load.packetLength))
        return Tr::tr("A packet holds 1 to 253 or 257 to 508 bytes.");
    if (load.nodes > int(line->maxNodes))
        return Tr::tr("The lost-token timer allows for only %1 nodes.").arg(int(line->maxNodes));
    if (arcnet::isLongPacket(load.packetLength) && !profile.longPackets)
        return Tr::tr("Packets of this length need long packets switched on.");
    if (performanceOf(profile, load)->worstRotation >= limitsOf(profile)->lostToken)
        return Tr::tr("At full load the token takes longer than the lost-token timer allows.");
    return {};
}

std::vector<Figure> describe(const Limits& limits)
{
    using arcscope::describe;
    return {
        {Tr::tr("Response time"), describe(limits.response)},
        {Tr::tr("Idle time"), describe(limits.idle)},
        {Tr::tr("Lost-token time"), describe(limits.lostToken)},
        {Tr::tr("Longest cable, by timing"),
         Tr::tr("%1 (%2 one way)")
             .arg(describeDistance(limits.longestCableMetres), describe(limits.longestDelay))},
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
