#include "app/cli/period_options.h"

#include "core/base/error.h"
#include "core/base/tr.h"

namespace arcscope::cli {

void PeriodOptions::declare(Options& options)
{
    options.value(
        "--from", "TIME",
        Tr::tr("Begin at this time: 02:40, \"2026-12-26 02:40:15\", or +10min after the first record"),
        [this](const QString& text) { m_from = measure::TypedTime::parse(text); });
    options.value("--to", "TIME", Tr::tr("End at this time, written as for --from"),
                  [this](const QString& text) { m_to = measure::TypedTime::parse(text); });
}

measure::Period PeriodOptions::resolve(Timestamp first) const
{
    try {
        return measure::resolvePeriod(m_from, m_to, first);
    } catch (const Error& error) {
        throw error.at("--to");
    }
}

void insertPeriod(QJsonObject& json, const measure::Observation& observation)
{
    json.insert("from", toSeconds(observation.start().time_since_epoch()));
    json.insert("to", toSeconds(observation.end().time_since_epoch()));
}

} // namespace arcscope::cli
