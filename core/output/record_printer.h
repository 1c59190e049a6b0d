// Prints records, a line each: as a summary, as chosen fields, or both.
#pragma once

#include "core/decode/named_field.h"

#include <QJsonObject>

#include <functional>
#include <string>

namespace arcscope::output {

enum class TextFormat {
    Text, // aligned summaries, or fields between tabs as `tshark -T fields` prints them
    Csv,
    JsonLines,
    Json, // one document: {"records": [...], and the totals}
};

struct Columns {
    bool summary = true;
    std::vector<decode::NamedField> fields;
};

class RecordPrinter {
public:
    using Output = std::function<void(std::string_view utf8)>;

    RecordPrinter(TextFormat format, Output output, Columns columns = {});

    decode::FieldSet wanted() const; // by the ContextTracker that add() is fed from
    void add(const trace::Record& record, const decode::FrameContext& context);
    void flush();
    void finish(const QJsonObject& totals); // only Json shows them

private:
    enum class Cell { Text, Number };

    void addSummaryLine();
    void addSummaryCells();
    void addFields();
    void addJsonField(const decode::NamedField& named);
    void addCell(std::string_view name, std::string_view text, Cell kind);
    void startCell(std::string_view name);
    void startOutput();
    std::string relativeTime() const;

    TextFormat m_format;
    Output m_output;
    Columns m_columns;
    std::vector<std::string> m_fieldNames;
    decode::Dissection m_dissection;
    std::optional<Timestamp> m_firstTime; // of the trace, once a record has been printed
    std::string m_out;
    std::string m_cell;
    bool m_firstCell = true;
};

} // namespace arcscope::output
