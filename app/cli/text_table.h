// Lays a table out in lines for the terminal.
#pragma once

#include "core/statistics/table.h"

#include <QStringList>

#include <vector>

namespace arcscope::cli {

// The cells of a column, all at the width of the widest. There must be at least one.
QStringList padded(QStringList cells, bool alignRight);

// A line for each row of these padded columns, with a gap before each cell and no space at the end.
QStringList sideBySide(const std::vector<QStringList>& columns);

// A column's heading and its cells, padded to one width.
QStringList alignedColumn(const statistics::Table& table, std::size_t column);

// Prints its title and its largest rows, after an empty line. An empty table prints nothing.
void printTable(statistics::Table table, std::size_t maxRows = SIZE_MAX);

} // namespace arcscope::cli
