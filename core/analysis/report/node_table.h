// The table of nodes, as the window, the report, the terminal and CSV show it.
#pragma once

#include "core/analysis/diagnosis.h"

namespace arcscope::analysis {

struct NodeColumn {
    const char* key; // its heading in CSV; never translated
    QString heading;
    bool numeric = false;
    QString (*text)(const Diagnosis&, const Node&) = nullptr;   // for people
    QString (*stored)(const Diagnosis&, const Node&) = nullptr; // for programs, where that differs
    QString trace::NodeLabel::*typed = nullptr;                 // for a column that the user fills in
};

std::vector<NodeColumn> nodeColumns();

// Those that are not empty for every node.
std::vector<NodeColumn> filledColumns(const Diagnosis& diagnosis);

// One node's history, traffic and identity, as pairs of a label and a value. A value may be empty.
std::vector<std::pair<QString, QString>> detailsOf(const Diagnosis& diagnosis, const Node& node);

// UTF-8 with a byte-order mark, which spreadsheets need. It can be read back as a file of names.
QByteArray nodesAsCsv(const Diagnosis& diagnosis);

} // namespace arcscope::analysis
