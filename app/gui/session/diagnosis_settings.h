// What a trace is judged against: the thresholds and a baseline. While a site is open, both are the
// site's. Otherwise the thresholds are a preference of the user's.
#pragma once

#include "app/gui/jobs/job.h"
#include "core/analysis/analysis.h"

#include <QObject>

namespace arcscope::gui {

class Session;

class DiagnosisSettings : public QObject {
    Q_OBJECT

public:
    explicit DiagnosisSettings(Session& session);

    const analysis::Thresholds& thresholds() const { return m_thresholds; }
    void setThresholds(const analysis::Thresholds& thresholds);

    void useBaseline(const QString& path);                         // an empty path takes it away
    const QString& baselinePath() const { return m_baselinePath; } // empty for a site's, which has no file
    bool hasBaseline() const { return m_baseline || isReadingBaseline(); }
    const std::optional<analysis::Baseline>& baseline() const { return m_baseline; }
    bool isReadingBaseline() const { return m_baselineJob.isRunning(); }

Q_SIGNALS:
    void thresholdsChanged();
    void baselineChanged();

private:
    void readThresholds();
    void followSite();
    void takeBaseline(const std::optional<analysis::Baseline>& baseline);

    Session& m_session;
    analysis::Thresholds m_thresholds;
    QString m_baselinePath;
    std::optional<analysis::Baseline> m_baseline;
    Job m_baselineJob;
};

} // namespace arcscope::gui
