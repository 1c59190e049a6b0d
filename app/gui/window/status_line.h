// The status bar: the trace's totals, what may have been lost, and the progress of reading, saving or
// probing.
#pragma once

#include <QStatusBar>

class QLabel;
class QProgressBar;
class QToolButton;

namespace arcscope::gui {

class IconLabel;
class Session;

class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusLine(Session& session);

    QString totals() const;

private:
    void refresh();
    void showWork();

    Session& m_session;
    IconLabel* m_lossSign;
    QLabel* m_totals;
    QLabel* m_work;
    QProgressBar* m_progress;
    QToolButton* m_cancel;
};

} // namespace arcscope::gui
