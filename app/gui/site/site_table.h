// A short table of text with a heading and buttons above it, of which the Site view has two.
#pragma once

#include <QWidget>

class QLabel;
class QTableWidget;
class QTableWidgetItem;

namespace arcscope::gui {

class ColumnFitter;
class Session;

class SiteTable : public QWidget {
    Q_OBJECT

protected:
    SiteTable(Session& session, const QString& heading, const char* exportName, const QStringList& columns,
              const QString& whenEmpty);

    void layOut(const QList<QWidget*>& buttons);

    // Touches only the cells that differ, so that typing goes on. `isEditable` takes a column.
    void present(const std::vector<QStringList>& rows, const std::function<bool(int)>& isEditable);

    virtual void edited(int row, int column, const QString& text) = 0;

    Session& m_session;
    QTableWidget* m_table;
    ColumnFitter* m_fitter;
    bool m_isPresenting = false; // so a change to a cell is not the user's

private:
    QLabel* m_emptiness;
};

} // namespace arcscope::gui
