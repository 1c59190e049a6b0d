// The Network tab: the ring and the grid of IDs, the segments, the presence chart, the table of nodes, and
// the chosen node.
#pragma once

#include "app/gui/diagnosis/diagnosis_view.h"
#include "core/analysis/report/figures.h"

class QLabel;
class QSortFilterProxyModel;
class QTableView;

namespace arcscope::gui {

class ColumnFitter;
class FigureWidget;
class NodeModel;
class NodePanel;

class NetworkView : public DiagnosisView {
    Q_OBJECT

public:
    explicit NetworkView(Session& session);

private:
    bool present(const analysis::Diagnosis& diagnosis, EmptyState& emptiness) override;

    FigureWidget* makeFigure(analysis::Figure figure);
    QWidget* makeMapPage();
    QWidget* makeScrolledFigure(analysis::Figure figure);
    QWidget* makeTablePage();
    QBoxLayout* makeBar(QStackedWidget* pages);
    void select(std::optional<arcnet::NodeId> id);
    void pointOut(const arcnet::NodeSet& nodes);
    void revealSelected();

    std::optional<arcnet::NodeId> m_selected;
    arcnet::NodeSet m_highlighted; // until another node is selected
    QLabel* m_census;
    std::vector<FigureWidget*> m_figures;
    NodeModel* m_model;
    QSortFilterProxyModel* m_sorted;
    QTableView* m_table;
    ColumnFitter* m_fitter;
    QAction* m_exportTable = nullptr;
    NodePanel* m_panel;
    QStackedWidget* m_side;
    bool m_updatingTable = false;
};

} // namespace arcscope::gui
