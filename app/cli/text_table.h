// Lays a table out in lines for the terminal.
#pragma once

#include <QStringList>

#include <vector>

namespace arcscope::cli {

// The cells of a column, all at the width of the widest. There must be at least one.
QStringList padded(QStringList cells, bool alignRight);

// A line for each row of these padded columns, with a gap before each cell and no space at the end.
QStringList sideBySide(const std::vector<QStringList>& columns);

} // namespace arcscope::cli
