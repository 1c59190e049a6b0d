#include "core/analysis/names_file.h"

#include "core/base/error.h"
#include "core/base/one_line.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QRegularExpression>

namespace arcscope::analysis {

namespace {

constexpr qsizetype largestNamesFile = 4 << 20;

struct CsvRow {
    int line = 1;
    QStringList cells;
};

struct CsvTable {
    std::vector<CsvRow> rows; // but for the empty ones
    int unclosedQuoteAt = 0;  // the line
};

// RFC 4180, and forgiving: a quote counts only at the start of a cell.
CsvTable splitCsv(const QString& text, QChar separator)
{
    CsvTable table;
    CsvRow row;
    QString cell;
    int line = 1;
    for (qsizetype at = 0; at <= text.size(); ++at) {
        const QChar c = at < text.size() ? text[at] : QChar('\n');
        const bool quoted = table.unclosedQuoteAt != 0;
        line += c == '\n' ? 1 : 0;
        if (quoted && c == '"' && text.mid(at + 1, 1) != "\"") {
            table.unclosedQuoteAt = 0;
        } else if (quoted) {
            cell += c;
            at += c == '"' ? 1 : 0;
        } else if (c == '"' && QStringView(cell).trimmed().isEmpty()) {
            table.unclosedQuoteAt = line;
        } else if (c != separator && c != '\n') {
            cell += c;
        } else {
            row.cells << std::exchange(cell, {}).trimmed();
            if (c != '\n')
                continue;
            if (!row.cells.join(QString()).isEmpty() && !row.cells.first().startsWith("# "))
                table.rows.push_back(row);
            row = {line};
        }
    }
    return table;
}

// The separator is the one that splits the most rows.
CsvTable splitAsSaved(const QString& text)
{
    CsvTable best;
    std::ptrdiff_t bestCount = -1;
    for (const QChar separator : QString("\t;,|")) {
        CsvTable table = splitCsv(text, separator);
        const auto count =
            std::ranges::count_if(table.rows, [](const CsvRow& row) { return row.cells.size() > 1; });
        if (count > bestCount) {
            best = std::move(table);
            bestCount = count;
        }
    }
    return best;
}

struct Columns {
    qsizetype id = -1;
    qsizetype name = -1;
    qsizetype segment = -1;
};

// The headings are in order of preference, so that "Device ID" beside "MAC" is not taken for the node's ID.
qsizetype columnOf(const CsvRow& row, const QStringList& headings)
{
    static const QRegularExpression decoration(R"(\(.*\)|\[.*\]|[^\p{L}\p{N}])");
    QStringList cells;
    for (const QString& cell : row.cells)
        cells << cell.toLower().remove(decoration);
    for (const QString& heading : headings) {
        if (cells.contains(heading))
            return cells.indexOf(heading);
    }
    return -1;
}

std::optional<Columns> headingsIn(const CsvRow& row)
{
    const Columns columns{
        columnOf(row,
                 {"nodeid", "arcnetid", "arcnetaddress", "nodeaddress", "nodenumber", "nodeno", "mac",
                  "macaddress", "id", "node", "address", "addr", "station", "knoten", "adresse"}),
        columnOf(row,
                 {"name", "nodename", "devicename", "label", "description", "device", "equipment",
                  "controller", "bezeichnung", "nom"}),
        columnOf(row, {"segment", "segmentlabel", "segmentname", "hub", "trunk", "location", "panel"})};
    return columns.id >= 0 && (columns.name >= 0 || columns.segment >= 0) ? std::optional(columns)
                                                                          : std::nullopt;
}

// A spreadsheet may show a whole number as 5.0 or 5,00.
arcnet::NodeId idIn(QString cell)
{
    static const QRegularExpression zeroDecimals(R"([.,]0{1,2}\z)");
    return arcnet::parseNodeId(cell.remove(zeroDecimals));
}

bool startsWithDigit(const QString& cell)
{
    return !cell.isEmpty() && cell.front().isDigit();
}

// Takes off the apostrophe that keeps a spreadsheet from running text as a formula.
QString textIn(const CsvRow& row, qsizetype column)
{
    const QString cell = row.cells.value(column);
    return cell.size() > 1 && cell[0] == '\'' && QString("=+-@").contains(cell[1]) ? cell.mid(1) : cell;
}

// Gives the columns, and drops the rows up to the headings. Without those, it is ID, name and segment.
Columns takeHeadings(std::vector<CsvRow>& rows)
{
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        if (const std::optional<Columns> columns = headingsIn(*row)) {
            rows.erase(rows.begin(), row + 1);
            return *columns;
        }
    }
    const auto firstFilled = [](const CsvRow& row) {
        return std::ranges::find_if_not(row.cells, &QString::isEmpty) - row.cells.begin();
    };
    const auto first = std::ranges::find_if(rows, [&](const CsvRow& row) {
        return firstFilled(row) + 1 < row.cells.size() && startsWithDigit(row.cells[firstFilled(row)]);
    });
    const qsizetype id = first == rows.end() ? 0 : firstFilled(*first);
    rows.erase(rows.begin(), first);
    return {id, id + 1, id + 2};
}

} // namespace

trace::NodeNames loadNames(const QString& path)
{
    return parseNames(readSmallFile(path, largestNamesFile), path);
}

trace::NodeNames parseNames(const QByteArray& bytes, const QString& fileName)
{
    const auto placeOf = [&](int line) { return fileName + ':' + QString::number(line); };
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0")) {
        throw Error(Error::Kind::Input, Tr::tr("%1 is a spreadsheet's own file.").arg(fileName),
                    Tr::tr("Save it as CSV."));
    }
    CsvTable table = splitAsSaved(decodeText(bytes, fileName));
    if (table.unclosedQuoteAt != 0)
        throw Error(Error::Kind::Input, Tr::tr("A quotation mark is never closed."))
            .at(placeOf(table.unclosedQuoteAt));

    const Columns columns = takeHeadings(table.rows);
    trace::NodeNames names;
    std::map<arcnet::NodeId, int> lines;
    for (const CsvRow& row : table.rows) {
        const trace::NodeLabel label{oneLine(textIn(row, columns.name)),
                                     oneLine(textIn(row, columns.segment))};
        const QString cell = row.cells.value(columns.id);
        const bool isRemark =
            label == trace::NodeLabel() && !(startsWithDigit(cell) && row.cells.size() == 1);
        if (cell.isEmpty() || isRemark || headingsIn(row) || typed::folded(cell) == "total")
            continue;
        try {
            const arcnet::NodeId id = idIn(cell);
            if (lines.contains(id) && names.label(id) != label) {
                throw Error(
                    Error::Kind::Input,
                    Tr::tr("Node %1 is named differently on line %2.").arg(id.toString()).arg(lines[id]),
                    Tr::tr("Keep one of the two, or check whether two nodes share that ID."));
            }
            lines[id] = row.line;
            if (label != trace::NodeLabel())
                names.set(id, label);
        } catch (const Error& error) {
            throw error.at(placeOf(row.line));
        }
    }
    if (names.empty()) {
        throw Error(Error::Kind::Input, Tr::tr("%1 names no node.").arg(fileName),
                    Tr::tr("It needs the columns ID and Name, and may have Segment."));
    }
    return names;
}

} // namespace arcscope::analysis
