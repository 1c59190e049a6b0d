// The incidents of a diagnosis as a table, the earliest first. It changes a row at a time and is never reset,
// so that a view keeps its selection during a capture.
#pragma once

#include "core/analysis/diagnosis.h"
#include "core/statistics/table.h"

#include <QAbstractTableModel>

namespace arcscope::gui {

class IncidentModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Time, Text, Finding, ColumnCount };

    // Which incidents are listed.
    struct Choice {
        std::optional<analysis::Incident::Kind> kind;
        std::optional<arcnet::NodeId> node;
    };

    using QAbstractTableModel::QAbstractTableModel;

    void present(std::shared_ptr<const analysis::Diagnosis> diagnosis, const Choice& choice);

    const analysis::Incident& incidentAt(int row) const { return m_rows[row].incident; }

    statistics::Table table() const; // the rows with their dates, for an export

    // The row that has taken this incident's place after a later analysis, or -1.
    int successorOf(const analysis::Incident& incident) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Row {
        analysis::Incident incident;

        // Of the finding that explains it.
        QString code;
        QString summary;
        analysis::Severity severity = analysis::Severity::Info;
        bool isOver = false;
    };

    std::vector<Row> chosenRows(const Choice& choice) const;
    void takeOver(const std::vector<Row>& rows);

    std::shared_ptr<const analysis::Diagnosis> m_diagnosis;
    std::vector<Row> m_rows;
};

} // namespace arcscope::gui
