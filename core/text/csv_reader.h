// Reads a table as spreadsheets save it, a row at a time: RFC 4180, with any of the usual separators.
#pragma once

#include <QStringList>

namespace arcscope::text {

class CsvReader {
public:
    static constexpr qsizetype maxColumns = 16'384; // as in Excel

    // Takes the separator that splits the most rows. Lines end with '\n'.
    CsvReader(QString text, QString fileName);

    // Moves to the next row that is neither empty nor a comment. False at the end.
    // Throws an input Error with the line.
    bool next();

    const QStringList& cells() const { return m_cells; } // trimmed
    int line() const { return m_rowLine; }
    QString place() const; // "names.csv:3"

private:
    void readRow();
    QString readCell();

    QString m_text;
    QString m_fileName;
    QChar m_separator;
    qsizetype m_at = 0;
    int m_line = 1;
    int m_rowLine = 1;
    QStringList m_cells;
};

} // namespace arcscope::text
