#include "core/text/csv_reader.h"

#include "core/base/error.h"
#include "core/base/tr.h"

namespace arcscope::text {

namespace {

// The position of the separator or line break after the cell that starts here, or the end of the text.
// It is forgiving: a quotation mark counts only at the start of a cell. -1 when that is never closed.
qsizetype endOfCell(QStringView text, qsizetype at, QChar separator)
{
    const auto isInCell = [&] { return at < text.size() && text[at] != separator && text[at] != '\n'; };
    while (isInCell() && text[at].isSpace())
        ++at;
    while (at < text.size() && text[at] == '"') { // a doubled mark closes the quotation and opens it again
        at = text.indexOf('"', at + 1) + 1;
        if (at == 0)
            return -1;
    }
    while (isInCell())
        ++at;
    return at;
}

QString unquoted(QStringView cell)
{
    if (!cell.startsWith('"'))
        return cell.toString();
    QString text;
    qsizetype at = 0;
    while (at < cell.size() && cell[at] == '"') {
        const qsizetype close = cell.indexOf('"', at + 1);
        text += cell.sliced(at, close - at).sliced(at == 0 ? 1 : 0);
        at = close + 1;
    }
    return text.append(cell.sliced(at)).trimmed();
}

qsizetype rowsSplitBy(QStringView text, QChar separator)
{
    if (!text.contains(separator))
        return 0;
    qsizetype rows = 0;
    bool isSplit = false;
    bool isFilled = false;
    for (qsizetype at = 0, rowStart = 0; at <= text.size();) {
        const qsizetype end = endOfCell(text, at, separator);
        if (end < 0)
            break;
        isFilled = isFilled || !text.sliced(at, end - at).trimmed().isEmpty();
        at = end + 1;
        if (end < text.size() && text[end] == separator) {
            isSplit = true;
            continue;
        }
        rows += isSplit && isFilled && !text.sliced(rowStart).startsWith(u"# ") ? 1 : 0;
        isSplit = isFilled = false;
        rowStart = at;
    }
    return rows;
}

} // namespace

CsvReader::CsvReader(QString text, QString fileName)
    : m_text(std::move(text))
    , m_fileName(std::move(fileName))
{
    qsizetype bestRows = -1;
    for (const QChar separator : QStringView(u"\t;,|")) {
        if (const qsizetype rows = rowsSplitBy(m_text, separator); rows > bestRows) {
            bestRows = rows;
            m_separator = separator;
        }
    }
}

bool CsvReader::next()
{
    while (m_at < m_text.size()) {
        readRow();
        if (!std::ranges::all_of(m_cells, &QString::isEmpty) && !m_cells.first().startsWith(u"# "))
            return true;
    }
    return false;
}

QString CsvReader::place() const
{
    return m_fileName + ':' + QString::number(m_rowLine);
}

void CsvReader::readRow()
{
    m_cells.clear();
    m_rowLine = m_line;
    do {
        if (m_cells.size() == maxColumns)
            throw Error(Error::Kind::Input, Tr::tr("A row may have %1 columns at most.").arg(maxColumns))
                .at(place());
        m_cells << readCell();
    } while (m_at <= m_text.size() && m_text.at(m_at - 1) == m_separator);
    ++m_line;
}

QString CsvReader::readCell()
{
    const qsizetype end = endOfCell(m_text, m_at, m_separator);
    if (end < 0) {
        m_rowLine = m_line;
        throw Error(Error::Kind::Input, Tr::tr("A quotation mark is never closed.")).at(place());
    }
    const QStringView cell = QStringView(m_text).sliced(m_at, end - m_at);
    m_line += int(cell.count('\n'));
    m_at = end + 1;
    return unquoted(cell.trimmed());
}

} // namespace arcscope::text
