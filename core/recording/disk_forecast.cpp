#include "core/recording/disk_forecast.h"

#include "core/base/tr.h"

namespace arcscope::recording {

namespace {

constexpr std::uint64_t littleRoom = 100'000'000;
constexpr Duration timeToMeasure = 20s;
constexpr Duration week = 7 * 24h;

} // namespace

DiskForecast::DiskForecast(QString folder, Rotation rotation, std::optional<Duration> duration)
    : m_folder(std::move(folder))
{
    if (duration)
        m_growsForSeconds = toSeconds(*duration);
    if (rotation.files && rotation.bytes)
        m_maxBytes = double(*rotation.files) * double(*rotation.bytes);
    if (rotation.files && rotation.period) {
        const double span = double(*rotation.files) * toSeconds(*rotation.period);
        m_growsForSeconds = std::min(span, m_growsForSeconds.value_or(span));
    }
}

std::optional<Duration> DiskForecast::timeLeft(Duration elapsed, std::uint64_t written,
                                               std::uint64_t free) const
{
    if (elapsed < timeToMeasure || written == 0)
        return std::nullopt;
    const double seconds = double(free) / double(written) * toSeconds(elapsed);
    const bool capped = m_maxBytes && *m_maxBytes <= double(written) + double(free);
    const bool overInTime = m_growsForSeconds && *m_growsForSeconds <= toSeconds(elapsed) + seconds;
    if (capped || overInTime || seconds > toSeconds(week))
        return std::nullopt;
    return std::chrono::seconds(qint64(seconds));
}

QString DiskForecast::check(Duration elapsed, std::uint64_t written, std::uint64_t free)
{
    const std::optional<Duration> left = timeLeft(elapsed, written, free);
    Urgency urgency = Urgency::None;
    if (free < littleRoom)
        urgency = Urgency::NearlyFull;
    else if (left)
        urgency = *left < 1h ? Urgency::WithinAnHour : Urgency::WithinAWeek;
    if (urgency <= m_told)
        return {};
    m_told = urgency;
    if (urgency == Urgency::NearlyFull) {
        return Tr::tr("The disk of %1 has only %2 free. The capture stops when it is full.")
            .arg(m_folder, describeSize(free));
    }
    return Tr::tr("At this rate the disk of %1 will be full in about %2, and the capture then stops. Free "
                  "some space, or rotate the files and limit their number.")
        .arg(m_folder, describe(*left));
}

} // namespace arcscope::recording
