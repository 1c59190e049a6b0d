#include "core/output/record_printer.h"

#include "core/base/language.h"
#include "core/decode/field_text.h"
#include "core/decode/summary.h"
#include "core/output/quoting.h"

#include <QJsonDocument>

namespace arcscope::output {

namespace {

constexpr std::size_t printBatchSize = 64 << 10;
constexpr std::array<std::string_view, 7> summaryColumns{"number",   "time",   "source", "destination",
                                                         "protocol", "length", "summary"};

// Aligns to the right, or with a negative width to the left, and leaves a gap.
void appendColumn(std::string& out, std::string_view text, int width)
{
    const auto padding = std::size_t(std::max(0, std::abs(width) - int(text.size())));
    out.append(width > 0 ? padding : 0, ' ').append(text).append(width > 0 ? 2 : padding + 2, ' ');
}

} // namespace

RecordPrinter::RecordPrinter(TextFormat format, Output output, Columns columns)
    : m_format(format)
    , m_output(std::move(output))
    , m_columns(std::move(columns))
    , m_dissection(wanted())
{
    for (const decode::NamedField& field : m_columns.fields)
        m_fieldNames.push_back(field.name().toStdString());
}

decode::FieldSet RecordPrinter::wanted() const
{
    return (m_columns.summary ? decode::summaryFields() : decode::FieldSet()) |= wantedBy(m_columns.fields);
}

// Put off until the first record, so that a failure before it prints nothing.
void RecordPrinter::startOutput()
{
    if (m_format == TextFormat::Json)
        m_out += "{\"records\":[";
    if (m_format != TextFormat::Csv)
        return;
    if (m_columns.summary) {
        for (const std::string_view column : summaryColumns)
            m_out.append(column) += ',';
    }
    for (const std::string& name : m_fieldNames)
        m_out.append(name) += ',';
    m_out.back() = '\n';
}

void RecordPrinter::add(const trace::Record& record, const decode::FrameContext& context)
{
    const bool first = !std::exchange(m_firstTime, context.first.value_or(record.time));
    if (first)
        startOutput();
    if (m_format == TextFormat::Json)
        m_out += first ? "\n" : ",\n";

    std::optional<InEnglish> forPrograms;
    if (m_format != TextFormat::Text || !m_columns.summary)
        forPrograms.emplace();
    m_dissection.decode(record, context);
    m_firstCell = true;
    if (m_columns.summary)
        m_format == TextFormat::Text ? addSummaryLine() : addSummaryCells();
    addFields();
    m_dissection.markAsShown();

    m_out += m_format == TextFormat::Json ? "}" : m_format == TextFormat::JsonLines ? "}\n" : "\n";
    if (m_out.size() >= printBatchSize)
        flush();
}

std::string RecordPrinter::relativeTime() const
{
    const auto microseconds = (m_dissection.record().time - *m_firstTime) / 1us;
    std::string text = std::to_string(std::abs(microseconds));
    if (text.size() < 7)
        text.insert(0, 7 - text.size(), '0');
    text.insert(text.size() - 6, 1, '.');
    return microseconds < 0 ? '-' + text : text;
}

void RecordPrinter::addSummaryLine()
{
    const trace::Record& record = m_dissection.record();

    appendColumn(m_out, std::to_string(record.number), 7);
    appendColumn(m_out, relativeTime(), 12);
    if (!record.isPacket()) {
        appendColumn(m_out, {}, 10);
    } else {
        appendColumn(m_out, std::to_string(record.source().value()) + " ->", 6);
        m_out.pop_back();
        appendColumn(
            m_out, record.destination().isBroadcast() ? "all" : std::to_string(record.destination().value()),
            -3);
    }
    appendColumn(m_out, protocolName(m_dissection), -8);
    appendColumn(m_out, record.isPacket() ? std::to_string(record.data().size()) : "", 3);
    appendSummary(m_out, m_dissection);
    m_firstCell = false;
}

void RecordPrinter::addSummaryCells()
{
    const trace::Record& record = m_dissection.record();
    const auto ofPacket = [&](std::size_t value) { return record.isPacket() ? std::to_string(value) : ""; };
    auto column = summaryColumns.begin();
    addCell(*column++, std::to_string(record.number), Cell::Number);
    addCell(*column++, relativeTime(), Cell::Number);
    addCell(*column++, ofPacket(record.source().value()), Cell::Number);
    addCell(*column++, ofPacket(record.destination().value()), Cell::Number);
    addCell(*column++, protocolName(m_dissection), Cell::Text);
    addCell(*column++, ofPacket(record.data().size()), Cell::Number);
    m_cell.clear();
    appendSummary(m_cell, m_dissection);
    addCell(*column, m_cell, Cell::Text);
}

void RecordPrinter::addFields()
{
    for (std::size_t i = 0; i < m_fieldNames.size(); ++i) {
        const decode::NamedField& field = m_columns.fields[i];
        startCell(m_fieldNames[i]);
        if (m_format == TextFormat::Text) {
            field.append(m_out, m_dissection);
        } else if (m_format == TextFormat::Csv) {
            m_cell.clear();
            field.append(m_cell, m_dissection);
            appendCsvCell(m_out, m_cell);
        } else {
            addJsonField(field);
        }
    }
}

// Null, a string, or a list of strings for a field that occurs several times.
void RecordPrinter::addJsonField(const decode::NamedField& named)
{
    if (named.message()) {
        m_cell.clear();
        named.append(m_cell, m_dissection);
        return m_cell.empty() ? void(m_out += "null") : appendJsonString(m_out, m_cell);
    }
    const decode::Field field = named.field();
    const auto count = std::ranges::count(m_dissection.values(), field, &decode::Value::field);
    m_out += count == 0 ? "null" : count == 1 ? "" : "[";
    auto left = count;
    for (const decode::Value& value : m_dissection.values()) {
        if (value.field != field)
            continue;
        m_cell.clear();
        appendWhole(m_cell, m_dissection, value);
        appendJsonString(m_out, m_cell);
        if (count > 1)
            m_out += --left > 0 ? ',' : ']';
    }
}

void RecordPrinter::startCell(std::string_view name)
{
    const bool first = std::exchange(m_firstCell, false);
    if (m_format == TextFormat::Json || m_format == TextFormat::JsonLines)
        m_out.append(first ? "{\"" : ",\"").append(name).append("\":");
    else if (!first)
        m_out += m_format == TextFormat::Csv ? ',' : '\t';
}

void RecordPrinter::addCell(std::string_view name, std::string_view text, Cell kind)
{
    startCell(name);
    if (m_format == TextFormat::Csv)
        appendCsvCell(m_out, text);
    else if (kind == Cell::Number)
        m_out += text.empty() ? "null" : text;
    else
        appendJsonString(m_out, text);
}

void RecordPrinter::flush()
{
    if (!m_out.empty())
        m_output(m_out);
    m_out.clear();
}

void RecordPrinter::finish(const QJsonObject& totals)
{
    if (!m_firstTime)
        startOutput();
    if (m_format == TextFormat::Json) {
        const std::string members =
            QJsonDocument(totals).toJson(QJsonDocument::Compact).toStdString().substr(1);
        m_out += (totals.isEmpty() ? "\n]" : "\n],") + withJsonEscapes(members) + '\n';
    }
    flush();
}

} // namespace arcscope::output
