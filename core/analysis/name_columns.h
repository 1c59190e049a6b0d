// Finds the columns of a table of names by their headings.
#pragma once

#include <QStringList>

#include <optional>

namespace arcscope::analysis {

struct NameColumns { // -1 for one that the table lacks
    qsizetype id = -1;
    qsizetype name = -1;
    qsizetype segment = -1;
    qsizetype network = -1;
    qsizetype location = -1; // in a table without segments, the locations serve as those
    qsizetype notes = -1;
};

// Nothing unless the row is one of headings.
std::optional<NameColumns> nameColumnsIn(const QStringList& row);

// Whether it heads BACnet's device instances, which are not the addresses of nodes.
bool isInstanceHeading(const QString& cell);

} // namespace arcscope::analysis
