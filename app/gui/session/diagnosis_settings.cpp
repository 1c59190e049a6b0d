#include "app/gui/session/diagnosis_settings.h"

#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/session/sites.h"
#include "app/gui/settings/user_settings.h"

namespace arcscope::gui {

namespace {

constexpr auto thresholdsKey = "health/thresholds";

} // namespace

DiagnosisSettings::DiagnosisSettings(Session& session)
    : m_session(session)
{
    connect(&session.sites(), &Sites::replaced, this, [this] {
        m_baselineJob.cancel();
        m_baselinePath.clear();
    });
    connect(&session.sites(), &Sites::changed, this, &DiagnosisSettings::followSite);
    readThresholds();
}

void DiagnosisSettings::readThresholds()
{
    const std::optional<site::Site>& site = m_session.sites().current();
    analysis::Thresholds thresholds = site ? site->thresholds : analysis::Thresholds();
    for (const QString& assignment :
         site ? QStringList() : userSettings().value(thresholdsKey).toStringList()) {
        try {
            applyThreshold(thresholds, assignment);
        } catch (const Error& error) { // the default stays
            m_session.notices().postLater(Notice::of(error.at(userSettings().fileName())));
        }
    }
    if (std::exchange(m_thresholds, thresholds) != thresholds)
        Q_EMIT thresholdsChanged();
}

void DiagnosisSettings::followSite()
{
    readThresholds();
    const std::optional<site::Site>& site = m_session.sites().current();
    if (site || m_baselinePath.isEmpty())
        m_baseline = site ? site->baseline : std::nullopt;
    Q_EMIT baselineChanged();
}

void DiagnosisSettings::setThresholds(const analysis::Thresholds& thresholds)
{
    if (m_session.sites().current()) {
        m_session.sites().change([&](site::Site& site) { site.thresholds = thresholds; });
    } else if (thresholds != m_thresholds) {
        userSettings().setValue(thresholdsKey, changedThresholds(thresholds));
        readThresholds();
    }
}

void DiagnosisSettings::useBaseline(const QString& path)
{
    const bool isAtSite = m_session.sites().current().has_value();
    m_baselineJob.cancel(); // the newest request wins
    m_session.notices().withdraw("baseline");
    m_baselinePath = path;
    if (path.isEmpty() || !isAtSite) // a site keeps its own until the new one has been read
        takeBaseline({});
    if (!path.isEmpty()) {
        m_baselineJob = m_session.jobs().start(
            this, [path](const JobContext& job) { return analysis::loadBaseline(path, job.stopToken()); },
            [this](const analysis::Baseline& baseline) { takeBaseline(baseline); },
            [this](const Error& error) {
                m_baselinePath.clear();
                Q_EMIT baselineChanged();
                m_session.notices().reportOn("baseline", error);
            });
    }
    Q_EMIT baselineChanged();
}

void DiagnosisSettings::takeBaseline(const std::optional<analysis::Baseline>& baseline)
{
    if (m_session.sites().current()) {
        m_baselinePath.clear();
        m_session.sites().change([&](site::Site& site) { site.setBaseline(baseline); });
    } else {
        m_baseline = baseline;
    }
    Q_EMIT baselineChanged();
}

} // namespace arcscope::gui
