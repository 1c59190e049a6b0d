#include "app/gui/session/diagnosis_settings.h"

#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/settings/user_settings.h"

namespace arcscope::gui {

namespace {

constexpr auto thresholdsKey = "health/thresholds";

} // namespace

DiagnosisSettings::DiagnosisSettings(Session& session)
    : m_session(session)
{
    for (const QString& assignment : userSettings().value(thresholdsKey).toStringList()) {
        try {
            applyThreshold(m_thresholds, assignment);
        } catch (const Error& error) { // the default stays
            session.notices().postLater(Notice::of(error.at(userSettings().fileName())));
        }
    }
}

void DiagnosisSettings::setThresholds(const analysis::Thresholds& thresholds)
{
    if (std::exchange(m_thresholds, thresholds) == thresholds)
        return;
    userSettings().setValue(thresholdsKey, changedThresholds(thresholds));
    Q_EMIT thresholdsChanged();
}

void DiagnosisSettings::useBaseline(const QString& path)
{
    m_baselineJob.cancel(); // the newest request wins
    m_baselinePath = path;
    m_baseline.reset();
    if (!path.isEmpty()) {
        m_baselineJob = m_session.jobs().start(
            this, [path](const JobContext& job) { return analysis::loadBaseline(path, job.stopToken()); },
            [this](const analysis::Baseline& baseline) {
                m_baseline = baseline;
                Q_EMIT baselineChanged();
            },
            [this](const Error& error) {
                useBaseline({});
                m_session.notices().report(error);
            });
    }
    Q_EMIT baselineChanged();
}

} // namespace arcscope::gui
