// Shows and changes the session's filter. Any view that follows the filter can put one at its top.
#pragma once

#include <QWidget>

class QLabel;
class QMenu;
class QToolButton;

namespace arcscope::gui {

class FilterEdit;
class Remark;
class Session;

class FilterBar : public QWidget {
public:
    explicit FilterBar(Session& session);

    // What the view has made of the filter so far. While it is busy, the bar offers to cancel.
    void report(const QString& outcome, bool busy = false);

    void edit();
    void prepare(const QString& text); // for the user to finish and apply
    void cancel();                     // takes the filter off, and leaves its text

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void apply();
    void showSessionsFilter();
    void showState();
    void listFilters(QMenu* menu);

    Session& m_session;
    FilterEdit* m_edit;
    Remark* m_remark;
    QToolButton* m_cancel;
    QLabel* m_wholeMistake;
    QString m_applied;
    QString m_outcome;
};

} // namespace arcscope::gui
