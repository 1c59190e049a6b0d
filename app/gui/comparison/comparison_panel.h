// Shows a comparison: what got better and worse, the network's figures, and each node's.
#pragma once

#include "core/analysis/comparison/comparison.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QTableWidget;

namespace arcscope::gui {

class Badge;
class ColumnFitter;
class Session;

class ComparisonPanel : public QWidget {
public:
    explicit ComparisonPanel(Session& session);

    QAction* exportAction() const { return m_export; } // of the table of nodes

    void present(const analysis::Comparison& comparison);

private:
    Badge* m_result;
    QLabel* m_headline;
    QTableWidget* m_network;
    QTableWidget* m_nodes;
    ColumnFitter* m_networkFitter;
    ColumnFitter* m_nodesFitter;
    QBoxLayout* m_lists;
    QAction* m_export;
};

} // namespace arcscope::gui
