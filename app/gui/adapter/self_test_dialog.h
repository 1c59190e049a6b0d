// Runs the adapter's self-test on a thread of its own, shows what held, and saves the report.
#pragma once

#include "app/gui/theme/theme.h"
#include "device/acquisition/self_test.h"
#include "device/acquisition/sources.h"

#include <QDialog>

#include <thread>

class QLabel;
class QProgressBar;
class QScrollArea;

namespace arcscope::gui {

class Badge;
class SourceCatalog;

class SelfTestDialog : public QDialog {
    Q_OBJECT

public:
    SelfTestDialog(SourceCatalog& sources, const acquisition::Source& source, QWidget* parent);

    // While the test runs this only stops it, so that the adapter is off the ring before the dialog goes.
    void reject() override;

private:
    void layOut();
    void run(const acquisition::AttachOptions& options);
    void present(const acquisition::SelfTestReport& report);
    void finish(Tone tone, const QString& verdict, const QString& explanation);
    void save(const QString& path);

    SourceCatalog& m_sources;
    acquisition::SelfTestReport m_report;
    bool m_running = true;
    Badge* m_verdict;
    QLabel* m_heading;
    QProgressBar* m_busy;
    QScrollArea* m_checks;
    QLabel* m_footnote;
    QPushButton* m_save = nullptr;
    QPushButton* m_close = nullptr;
    std::jthread m_thread;
};

} // namespace arcscope::gui
