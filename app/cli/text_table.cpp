#include "app/cli/text_table.h"

#include "app/cli/console.h"
#include "core/base/tr.h"
#include <algorithm>

namespace arcscope::cli {

namespace {

// In a terminal's columns: a Chinese, Japanese or Korean letter takes two, and a mark none.
qsizetype terminalWidth(const QString& text)
{
    constexpr std::pair<char32_t, char32_t> wide[] = {
        {0x1100, 0x115F}, {0x2E80, 0xA4CF}, {0xAC00, 0xD7A3},   {0xF900, 0xFAFF},  {0xFE30, 0xFE6F},
        {0xFF01, 0xFF60}, {0xFFE0, 0xFFE6}, {0x1F300, 0x1FAFF}, {0x20000, 0x3FFFD}};
    qsizetype width = 0;
    for (const char32_t c : text.toStdU32String()) {
        const auto holds = [c](const auto& range) { return c >= range.first && c <= range.second; };
        if (QChar::category(c) != QChar::Mark_NonSpacing && QChar::category(c) != QChar::Other_Format)
            width += std::ranges::any_of(wide, holds) ? 2 : 1;
    }
    return width;
}

} // namespace

QStringList padded(QStringList cells, bool alignRight)
{
    const qsizetype width = terminalWidth(std::ranges::max(cells, {}, terminalWidth));
    for (QString& cell : cells)
        cell.insert(alignRight ? 0 : cell.size(), QString(width - terminalWidth(cell), ' '));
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

QStringList alignedColumn(const statistics::Table& table, std::size_t column)
{
    QStringList cells{table.columns[column].title};
    for (const statistics::Row& row : table.rows)
        cells << table.text(row, column);
    return padded(cells, table.columns[column].isNumber());
}

void printTable(statistics::Table table, std::size_t maxRows)
{
    if (table.rows.empty())
        return;
    std::size_t leftOut = 0;
    if (!table.hasOwnOrder) {
        std::ranges::stable_sort(table.rows, std::greater(), [&](const statistics::Row& row) {
            return row.cells[table.mainColumn].number();
        });
        leftOut = table.rows.size() - std::min(table.rows.size(), maxRows);
        table.rows.resize(table.rows.size() - leftOut);
    }

    std::vector<QStringList> columns;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        if (table.hasValuesIn(column))
            columns.push_back(alignedColumn(table, column));
    }
    QStringList lines = sideBySide(columns);
    if (leftOut > 0)
        lines << "  " + Tr::tr("and %1 more; --top 0 shows all").arg(leftOut);
    printLine('\n' + table.title + '\n' + lines.join('\n'));
}

} // namespace arcscope::cli
