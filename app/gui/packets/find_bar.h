// Looks for text, bytes or a filter among the rows that are shown, off the window's thread.
#pragma once

#include "app/gui/jobs/job.h"
#include "core/filter/search.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLineEdit;
class QStackedWidget;

namespace arcscope::gui {

class FilterEdit;
class Remark;
class Session;

class FindBar : public QWidget {
    Q_OBJECT

public:
    // A search begins next to the row that `selectedRow` gives.
    FindBar(const Session& session, std::function<std::optional<trace::Row>()> selectedRow);

    void open();
    void findNext(bool backward);

Q_SIGNALS:
    void found(arcscope::trace::Row row);
    void closed();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Kind { Text, Bytes, Filter };

    QLineEdit* field() const;
    filter::Search searchAsTyped() const; // throws an Error
    void showProgress();
    void finish(const filter::Search& search, std::optional<trace::Row> row);
    void cancel();
    void dismiss();

    const Session& m_session;
    std::function<std::optional<trace::Row>()> m_selectedRow;
    QComboBox* m_kind;
    QStackedWidget* m_fields; // one for each kind
    FilterEdit* m_filter;
    Remark* m_remark;
    Job m_job;
    QTimer m_poller;
};

} // namespace arcscope::gui
