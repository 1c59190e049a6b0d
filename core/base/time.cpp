#include "core/base/time.h"

#include "core/base/local_time.h"
#include "core/base/tr.h"

namespace arcscope {

QString describe(Duration duration)
{
    const auto digits = [](double value) { return QString::number(value, 'g', value < 999.5 ? 3 : 4); };
    if (duration < 0ns)
        return '-' + describe(duration == Duration::min() ? Duration::max() : -duration);
    if (duration == 0ns)
        return Tr::tr("%1 s").arg(0);
    if (duration < 999'950ns)
        return Tr::tr("%1 µs").arg(digits(toMicroseconds(duration)));
    if (duration < 999'950us)
        return Tr::tr("%1 ms").arg(digits(toSeconds(duration) * 1000));
    if (duration < 100s)
        return Tr::tr("%1 s").arg(digits(toSeconds(duration)));

    const qint64 seconds = qRound64(toSeconds(duration));
    const qint64 minutes = seconds / 60;
    const qint64 hours = minutes / 60;
    const auto pair = [](const QString& large, const QString& small, qint64 rest) {
        return rest == 0 ? large : large + ' ' + small.arg(rest);
    };
    if (hours == 0)
        return pair(Tr::tr("%1 min").arg(minutes), Tr::tr("%1 s"), seconds % 60);
    if (hours < 48)
        return pair(Tr::tr("%1 h").arg(hours), Tr::tr("%1 min"), minutes % 60);
    return pair(Tr::tr("%1 d").arg(hours / 24), Tr::tr("%1 h"), hours % 24);
}

QString exactTime(Duration time)
{
    using Unit = std::pair<Duration, const char*>;
    for (const auto& [unit, name] : {Unit(1s, "s"), Unit(1ms, "ms"), Unit(1us, "us")}) {
        if (time % unit == 0s)
            return QString::number(time / unit) + name;
    }
    return QString::number(time.count()) + "ns";
}

QString dateText(Timestamp time)
{
    const LocalTime local(time);
    return local.date.toString(Qt::ISODate) + ' ' + local.clockText();
}

} // namespace arcscope
