#include "core/analysis/common/thresholds.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

namespace arcscope::analysis {

namespace {

constexpr int million = 1'000'000;
constexpr int hourInSeconds = 3600;

// clang-format off
constexpr ThresholdInfo allThresholds[] = {
    {"reconfig-warn", QT_TR_NOOP("Reconfigurations per hour allowed without a warning"),
     &Thresholds::reconfigurationsToWarn, 0, 5000},
    {"reconfig-fail", QT_TR_NOOP("Reconfigurations per hour allowed without failing"),
     &Thresholds::reconfigurationsToFail, 0, 5000},
    {"flaps", QT_TR_NOOP("Times a node must drop out and return to count as flapping"),
     &Thresholds::flaps, 1, 200},
    {"group-size", QT_TR_NOOP("Minimum number of nodes in a group outage"),
     &Thresholds::groupSize, 2, 255},
    {"group-window", QT_TR_NOOP("Time within which those nodes must drop out"),
     &Thresholds::groupWindow, 0, hourInSeconds},
    {"load-percent", QT_TR_NOOP("Percentage of line time above which load is high"),
     &Thresholds::loadPercent, 1, 100},
    {"load-time", QT_TR_NOOP("How long high load must last"),
     &Thresholds::loadTime, 1, 24 * hourInSeconds},
    {"cov-rate", QT_TR_NOOP("Changes of value per second from one node that count as a flood"),
     &Thresholds::covPerSecond, 1, million},
    {"cov-time", QT_TR_NOOP("How long such a flood must last"),
     &Thresholds::covTime, 1, 24 * hourInSeconds},
    {"loop-hops", QT_TR_NOOP("Decreases of a message's hop count that indicate a loop"),
     &Thresholds::loopHops, 2, 254},
    {"reply-time", QT_TR_NOOP("Time allowed for a reply"),
     &Thresholds::replyTime, 1, 600},
    {"unanswered", QT_TR_NOOP("Unanswered requests to one device that cause a warning"),
     &Thresholds::unanswered, 1, million},
    {"unanswered-percent", QT_TR_NOOP("Minimum percentage unanswered, unless they are in a row"),
     &Thresholds::unansweredPercent, 1, 100},
    {"errors", QT_TR_NOOP("Refusals or malformed packets from one device that cause a warning"), &Thresholds::errors, 1, million},
    {"errors-percent", QT_TR_NOOP("Minimum percentage refused or malformed"), &Thresholds::errorPercent, 1, 100},
    {"slow-reply", QT_TR_NOOP("Shortest reply time that counts as slow"), &Thresholds::slowReply, 0, 60},
    {"storm-rate", QT_TR_NOOP("Repeated Who-Is and I-Am per second that count as a storm"), &Thresholds::stormPerSecond, 1, million},
    {"storm-time", QT_TR_NOOP("How long such a storm must last"), &Thresholds::stormTime, 1, 24 * hourInSeconds},
    {"refusal-time", QT_TR_NOOP("Time for which a node may answer only with NAK"), &Thresholds::refusalTime, 1, 3600},
    {"unobserved-percent", QT_TR_NOOP("Percentage of unobserved time that causes a warning"),
     &Thresholds::unobservedPercent, 0, 100},
    {"listen-time", QT_TR_NOOP("Time to observe before a network is called healthy"),
     &Thresholds::listenTime, 0, 24 * hourInSeconds},
};
// clang-format on

} // namespace

QString ThresholdInfo::label() const
{
    return Tr::tr(untranslatedLabel);
}

QString ThresholdInfo::valueIn(const Thresholds& thresholds) const
{
    if (const auto* count = std::get_if<int Thresholds::*>(&member))
        return QString::number(thresholds.**count);
    const Duration time = thresholds.*std::get<Duration Thresholds::*>(member);
    return time % 1s == 0s ? QString::number(time / 1s) + 's' : QString::number(time / 1ms) + "ms";
}

void ThresholdInfo::set(Thresholds& thresholds, const QString& text) const
{
    if (const auto* count = std::get_if<int Thresholds::*>(&member)) {
        QString number = text.trimmed();
        if (QLatin1String(key).endsWith(QLatin1String("-percent")) && number.endsWith('%'))
            number.chop(1);
        thresholds.** count = int(typed::integer(number.trimmed(), minimum, maximum));
        return;
    }
    const Duration time = std::chrono::round<std::chrono::milliseconds>(typed::duration(text));
    if (time < minimum * 1s || time > maximum * 1s) {
        throw Error(Error::Kind::Input,
                    Tr::tr("\"%1\" is not between %2 and %3.")
                        .arg(text, describe(minimum * 1s), describe(maximum * 1s)));
    }
    thresholds.*std::get<Duration Thresholds::*>(member) = time;
}

std::span<const ThresholdInfo> thresholdTable()
{
    return allThresholds;
}

void applyThreshold(Thresholds& thresholds, const QString& assignment)
{
    QStringList keys;
    for (const ThresholdInfo& info : allThresholds)
        keys << info.key;
    const ThresholdInfo& info = allThresholds[typed::choice(assignment.section('=', 0, 0).trimmed(), keys)];
    if (!assignment.contains('=')) {
        throw Error(Error::Kind::Input, Tr::tr("%1 needs a value.").arg(info.key),
                    Tr::tr("For example: %1=%2").arg(info.key, info.valueIn({})));
    }
    info.set(thresholds, assignment.section('=', 1));
}

QStringList changedThresholds(const Thresholds& thresholds)
{
    QStringList assignments;
    for (const ThresholdInfo& info : allThresholds) {
        if (info.valueIn(thresholds) != info.valueIn({}))
            assignments << QString(info.key) + '=' + info.valueIn(thresholds);
    }
    return assignments;
}

} // namespace arcscope::analysis
