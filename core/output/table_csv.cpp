#include "core/output/table_csv.h"

#include "core/decode/text.h"
#include "core/output/quoting.h"

#include <QLocale>

namespace arcscope::output {

std::string toCsv(const statistics::Table& table)
{
    std::string out;
    for (const statistics::Column& column : table.columns)
        out.append(column.key) += ',';
    out.back() = '\n';
    for (const statistics::Row& row : table.rows) {
        for (const statistics::Cell& cell : row.cells) {
            const QJsonValue value = cell.toJson();
            if (value.isDouble()) {
                const bool isEveryday = std::abs(cell.number()) < 1e15;
                out +=
                    QByteArray::number(cell.number(), isEveryday ? 'f' : 'g', QLocale::FloatingPointShortest)
                        .toStdString();
            } else {
                std::string text;
                decode::appendSpelledOut(text, value.toString().toStdString());
                appendCsvCell(out, text);
            }
            out += ',';
        }
        out.back() = '\n';
    }
    return out;
}

} // namespace arcscope::output
