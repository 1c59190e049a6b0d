// The right end of the tool bar: the mode in force, the line's settings, whether it is all emulated, and the
// verdict. For a file, it shows how the file was recorded.
#pragma once

#include <QWidget>

class QLabel;
class QToolButton;

namespace arcscope::gui {

class Badge;
class Session;

class ConnectionDisplay : public QWidget {
    Q_OBJECT

public:
    explicit ConnectionDisplay(Session& session);

    // The tool bar would hide all of it, if it asked for more room than there is.
    QSize sizeHint() const override { return minimumSizeHint(); }
    QSize minimumSizeHint() const override { return {0, QWidget::minimumSizeHint().height()}; }

protected:
    bool event(QEvent* event) override;

private:
    void fitBadges();
    void refresh();
    void showNotes();

    Session& m_session;
    QLabel* m_line;
    QToolButton* m_notes;
    Badge* m_mode;
    Badge* m_emulated;
};

} // namespace arcscope::gui
