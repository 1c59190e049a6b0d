// A comparison in words and tables, as the window, the report and the terminal show it, and as JSON.
#pragma once

#include "core/analysis/comparison/comparison.h"

#include <QJsonObject>

namespace arcscope::analysis {

// A sentence for each figure of the network and of the nodes that changed in this way.
QStringList describeChanges(const Comparison& comparison, Change change);

struct ComparisonTable {
    struct Cell {
        QString text;
        Change change = Change::Same;
    };

    QStringList headings;
    std::vector<std::vector<Cell>> rows;

    bool isFigure(qsizetype column) const { return column > 0 && column + 1 < headings.size(); }
};

// A row for each figure, with a column for each visit.
ComparisonTable networkTable(const Comparison& comparison);

// A row for each node, with what got worse first and then what got better. A cell reads "0 → 11".
ComparisonTable nodeTable(const Comparison& comparison);
QString explainNodeTable();

// The headings and the sentences below them, for those that have any.
std::vector<std::pair<QString, QStringList>> changeLists(const Comparison& comparison);

QJsonObject toJson(const Comparison& comparison);

} // namespace arcscope::analysis
