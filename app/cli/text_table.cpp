#include "app/cli/text_table.h"

#include <algorithm>

namespace arcscope::cli {

QStringList padded(QStringList cells, bool alignRight)
{
    const qsizetype width = std::ranges::max(cells, {}, &QString::size).size();
    for (QString& cell : cells)
        cell = alignRight ? cell.rightJustified(width) : cell.leftJustified(width);
    return cells;
}

QStringList sideBySide(const std::vector<QStringList>& columns)
{
    QStringList lines(columns.empty() ? 0 : columns.front().size(), QString());
    for (const QStringList& cells : columns) {
        for (qsizetype row = 0; row < cells.size(); ++row)
            lines[row] += "  " + cells[row];
    }
    for (QString& line : lines) {
        while (line.endsWith(' '))
            line.chop(1);
    }
    return lines;
}

} // namespace arcscope::cli
