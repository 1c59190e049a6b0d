// Runs the adapter's self-test on a thread of its own, shows what held, and saves the report.
#pragma once

#include "app/gui/jobs/job.h"
#include "app/gui/theme/theme.h"
#include "core/trace/output_guard.h"
#include "device/source/provider.h"

#include <QDialog>

class QLabel;
class QProgressBar;
class QScrollArea;

namespace arcscope::gui {

class Badge;
class Session;

class SelfTestDialog : public QDialog {
    Q_OBJECT

public:
    SelfTestDialog(Session& session, const source::SourceInfo& source, QWidget* parent);
    ~SelfTestDialog() override; // waits for the adapter to leave the ring

    // While the test runs this only stops it, so that the adapter is off the ring before the dialog goes.
    void reject() override;

private:
    void layOut();
    void run(const source::SourceOptions& options);
    void present(const source::SelfTestReport& report);
    void finish(Tone tone, const QString& verdict, const QString& explanation);
    void save(const QString& path);

    Session& m_session;
    trace::InputFiles m_inputs;
    source::SelfTestReport m_report;
    bool m_running = true;
    Badge* m_verdict;
    QLabel* m_heading;
    QProgressBar* m_busy;
    QScrollArea* m_checks;
    QLabel* m_footnote;
    QPushButton* m_save = nullptr;
    QPushButton* m_close = nullptr;
    Job m_test;
};

} // namespace arcscope::gui
