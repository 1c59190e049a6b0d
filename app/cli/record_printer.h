// Prints records on standard output, a line each: as a summary, or as chosen fields.
#pragma once

#include "core/decode/dissection.h"

#include <QJsonObject>

#include <string>

namespace arcscope::cli {

enum class TextFormat {
    Text, // aligned summaries, or fields between tabs as `tshark -T fields` prints them
    Csv,
    JsonLines,
    Json, // one document: {"records": [...], and the totals}
};

class RecordPrinter {
public:
    // With no fields it prints summaries.
    explicit RecordPrinter(TextFormat format, std::vector<decode::Field> fields = {});

    void add(const trace::Record& record);
    void flush();
    void finish(const QJsonObject& totals); // only Json shows them

private:
    enum class Cell { Text, Number };

    void addSummaryLine();
    void addSummaryCells();
    void addFields();
    void addJsonField(decode::Field field);
    void addCell(std::string_view name, std::string_view text, Cell kind);
    void startCell(std::string_view name);
    void startOutput();
    std::string relativeTime() const;

    TextFormat m_format;
    std::vector<decode::Field> m_fields;
    decode::Dissection m_dissection;
    decode::FrameContext m_context;
    std::string m_out;
    std::string m_cell;
    bool m_firstCell = true;
};

} // namespace arcscope::cli
