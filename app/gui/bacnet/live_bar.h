// The buttons that read from devices, and a scan's progress. It is empty unless a capture runs.
#pragma once

#include "app/gui/bacnet/outline.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace arcscope::gui {

class LiveReader;
class Session;

class LiveBar : public QWidget {
public:
    LiveBar(Session& session, std::function<const Outline&()> chosen);

    bool canStart() const;
    void askToScan();

private:
    void askToRead();
    void refresh();

    Session& m_session;
    std::function<const Outline&()> m_chosen;
    LiveReader* m_reader;
    QLabel* m_text;
    QProgressBar* m_progress;
    QPushButton* m_cancel;
    QPushButton* m_read;
    QPushButton* m_scan;
};

} // namespace arcscope::gui
