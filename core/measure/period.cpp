#include "core/measure/period.h"

#include "core/base/error.h"
#include "core/base/local_time.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QDateTime>
#include <QRegularExpression>

namespace arcscope::measure {

namespace {

Timestamp timestampOf(const QDateTime& time)
{
    constexpr qint64 limit = Duration::max() / 1ms - 1;
    return Timestamp(std::clamp(time.toMSecsSinceEpoch(), -limit, limit) * 1ms);
}

Error notATime(const QString& text)
{
    return {Error::Kind::Input, Tr::tr("\"%1\" is not a time.").arg(text),
            Tr::tr("Write a clock time such as 02:40 or \"2026-12-26 02:40:15\", or the time since the first "
                   "record, such as +10min.")};
}

// A date has its year first. "01/02/2026" is not read, because it is two different days.
const QRegularExpression& clockPattern()
{
    static const QRegularExpression pattern(
        R"(\A(?:(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?:[ t_]+|,\s*|\z))?)"
        R"((?:(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d{1,9}))?)?|(?= ?[ap])))"
        R"( ?(?:(?<half>[ap])\.?m\.?)?)?)"
        R"( ?(?:(?<utc>z|utc)|(?<zone>[a-z]{3,5})|(?<sign>[+-])(?<zoneHour>\d\d)(?::?(?<zoneMinute>\d\d))?)?\z)");
    return pattern;
}

QTime timeIn(const QRegularExpressionMatch& match)
{
    int hour = match.captured("hour").toInt();
    if (match.hasCaptured("half"))
        hour = hour < 1 || hour > 12 ? -1 : hour % 12 + (match.captured("half") == "p" ? 12 : 0);
    return {hour, match.captured("minute").toInt(), match.captured("second").toInt(),
            match.captured("fraction").leftJustified(3, '0', true).toInt()};
}

std::optional<int> offsetIn(const QRegularExpressionMatch& match)
{
    if (!match.hasCaptured("utc") && !match.hasCaptured("sign"))
        return std::nullopt;
    return (match.captured("sign") == "-" ? -60 : 60)
        * (60 * match.captured("zoneHour").toInt() + match.captured("zoneMinute").toInt());
}

} // namespace

std::vector<Timestamp> TypedTime::TimeOfDay::on(QDate date) const
{
    return offset ? std::vector{timestampOf(QDateTime(date, time, Qt::OffsetFromUTC, *offset))}
                  : momentsAt(date, time, zone);
}

TypedTime TypedTime::parse(const QString& text)
{
    static const QRegularExpression dayFirst(R"(\A(\d\d?)\.(\d\d?)\.(\d{4}))");
    static const QRegularExpression numberAndUnit(R"(\A[\d.,]+ ?[a-zµμ])");
    const QString plain = text.normalized(QString::NormalizationForm_KC)
                              .simplified()
                              .toLower()
                              .replace(dayFirst, R"(\3-\2-\1)");
    TypedTime result;

    const QRegularExpressionMatch match = clockPattern().match(plain);
    const bool hasDate = match.hasCaptured("year");
    if (!hasDate && !match.hasCaptured("hour")) {
        if (!plain.startsWith('+') && !plain.contains(numberAndUnit))
            throw notATime(text);
        try {
            result.m_value = typed::duration(plain.mid(plain.startsWith('+') ? 1 : 0));
        } catch (const Error&) {
            throw notATime(text);
        }
        return result;
    }

    const QTime time = timeIn(match);
    const QDate date(match.captured("year").toInt(), match.captured("month").toInt(),
                     match.captured("day").toInt());
    if (!time.isValid() || (hasDate && !date.isValid()))
        throw notATime(text);
    const Duration precision = match.hasCaptured("fraction") ? 1ms
        : match.hasCaptured("second")                        ? 1000ms
                                                             : 60'000ms;
    const TimeOfDay clock{time, precision, match.captured("zone"), offsetIn(match)};
    const auto isInZoneOn = [&](QDate day) { return clock.zone.isEmpty() || !clock.on(day).empty(); };
    const QDate today = QDate::currentDate();
    if (hasDate ? !isInZoneOn(date)
                : !isInZoneOn({today.year(), 1, 15}) && !isInZoneOn({today.year(), 7, 15})) {
        throw Error(Error::Kind::Input, Tr::tr("\"%1\" is not in this PC's time zone.").arg(text),
                    Tr::tr("Write the zone as its offset from UTC, such as +01:00."));
    }
    if (!hasDate) {
        result.m_value = clock;
        return result;
    }

    const std::vector<Timestamp> moments = clock.on(date);
    if (moments.empty())
        throw Error(
            Error::Kind::Input,
            Tr::tr("There is no %1 in this time zone, because the clocks went forward then.").arg(text));
    const Duration belowMillisecond(match.captured("fraction").leftJustified(9, '0').mid(3).toInt());
    result.m_value = moments.front() + belowMillisecond;
    return result;
}

Timestamp TypedTime::resolve(Timestamp first, Timestamp notBefore) const
{
    if (const auto* absolute = std::get_if<Timestamp>(&m_value))
        return *absolute;
    if (const auto* since = std::get_if<Duration>(&m_value))
        return laterBy(first, *since);

    const auto& clock = std::get<TimeOfDay>(m_value);
    const QDate firstDay = QDateTime::fromMSecsSinceEpoch(notBefore.time_since_epoch() / 1ms).date();
    // Another zone may be a day behind, and on one of the days the clocks may skip this time.
    for (int day = -1; day < 3; ++day) {
        for (const Timestamp candidate : clock.on(firstDay.addDays(day))) {
            if (laterBy(candidate, clock.precision) > notBefore)
                return candidate;
        }
    }
    return Timestamp::max();
}

Timestamp TypedTime::resolveWithin(Timestamp first, Timestamp last) const
{
    // A time with a date is meant as loosely as one without.
    const Timestamp time = resolve(first, first);
    if (time > last || time < std::chrono::floor<std::chrono::minutes>(first)) {
        throw Error(
            Error::Kind::Input, Tr::tr("That time is not in the trace."),
            Tr::tr("The trace runs from %1 to %2, in local time.").arg(dateText(first), dateText(last)));
    }
    return std::max(time, first);
}

QString textToType(Timestamp time, Timestamp first)
{
    const LocalTime local(time);
    const QString clock = local.clock.toString(local.clock.msec() == 0 ? "HH:mm:ss" : "HH:mm:ss.zzz");
    const QString dated = local.date.toString(Qt::ISODate) + ' ' + clock;
    if (momentsAt(local.date, local.clock).size() > 1)
        return dated + ' ' + local.zone;
    return time - TypedTime::parse(clock).resolve(first, first) < 1ms ? clock : dated;
}

Period resolvePeriod(const std::optional<TypedTime>& from, const std::optional<TypedTime>& to,
                     Timestamp first)
{
    Period period;
    if (from)
        period.from = from->resolve(first, first);
    if (to)
        period.to = to->resolve(first, std::max(first, period.from));
    if (from && to && period.to <= period.from) {
        throw Error(Error::Kind::Input,
                    Tr::tr("The period must end after it begins, but it runs from %1 to %2.")
                        .arg(dateText(period.from), dateText(period.to)));
    }
    return period;
}

} // namespace arcscope::measure
