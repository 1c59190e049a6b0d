// Shows a statistics table. Enter or a double click on a row leads to its packets.
#pragma once

#include "app/gui/statistics/table_model.h"

#include <QTableView>

namespace arcscope::gui {

class ColumnFitter;
class Session;

class TableView : public QTableView {
public:
    explicit TableView(Session& session);

    // Each kind of table keeps the order that the user gave it.
    void present(SharedTable table);
    void clear() { present(std::make_shared<statistics::Table>()); }

    const TableModel& rows() const { return *m_model; }
    int wantedWidth() const;
    QAction* exportAction() const { return m_export; }
    void showPacketsOf(int position);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    Session& m_session;
    TableModel* m_model;
    ColumnFitter* m_fitter;
    QAction* m_export = nullptr;
    QHash<QByteArray, std::pair<int, Qt::SortOrder>> m_orders;
};

} // namespace arcscope::gui
