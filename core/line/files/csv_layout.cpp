#include "core/line/files/csv_layout.h"

#include "core/base/tr.h"
#include "core/line/files/csv_cells.h"
#include "core/line/files/file_limits.h"
#include "core/line/files/format_reader.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <ranges>

namespace arcscope::line {

namespace {

struct HeadRow {
    CsvCells cells;
    std::size_t offset = 0;
    int linesBefore = 0;

    QString text(std::size_t column) const { return column < cells.size() ? textOfFile(cells[column]) : ""; }
};
using HeadRows = std::vector<HeadRow>;

// The first rows, without blank lines and comments.
HeadRows headRows(std::string_view head, char separator)
{
    HeadRows rows;
    std::size_t at = head.starts_with("\xEF\xBB\xBF") ? 3 : sigrokMetaSize(head);
    for (auto line = int(std::ranges::count(head.substr(0, at), '\n')); at < head.size() && rows.size() < 200;
         ++line) {
        const std::size_t end = std::min(head.find_first_of("\r\n", at), head.size());
        const std::string_view text = head.substr(at, end - at);
        HeadRow row{{}, at, line};
        splitCells(text, separator, row.cells);
        if (!row.cells.empty() && !text.starts_with('#') && !text.starts_with("; "))
            rows.push_back(std::move(row));
        at = end + (head.substr(end).starts_with("\r\n") ? 2 : 1);
    }
    return rows;
}

QRegularExpression anyCase(const QString& pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

double factorOfPrefix(const QString& prefix)
{
    static const QString prefixes = QStringLiteral("munp");
    if (prefix.isEmpty())
        return 1;
    const qsizetype index = prefixes.indexOf(prefix.toLower());
    return std::pow(1000.0, index < 0 ? -2.0 : -double(index + 1)); // the other two spell micro
}

// "Second", "(ms)", "Time [s]", "in s"
std::optional<double> timeUnitIn(const QString& heading)
{
    static const auto unit = anyCase(R"((?:^|[(\[/_]|\bin )([munp\x{b5}\x{3bc}]?)s(?:ec|econds?)?[)\]]?$)");
    const auto match = unit.match(heading);
    return match.hasMatch() ? std::optional(factorOfPrefix(match.captured(1))) : std::nullopt;
}

double voltsPerUnitIn(const QString& heading)
{
    static const auto unit = anyCase(R"((?:^|[(\[])([mu\x{b5}\x{3bc}])V[)\]]?$)");
    return factorOfPrefix(unit.match(heading).captured(1));
}

bool isNumberCell(std::string_view cell)
{
    const auto value = valueOfCell(cell);
    return value && !std::isnan(*value);
}

bool isSampleRow(const HeadRow& row)
{
    return row.cells.size() > 1 && CsvClock().timeOf(row.cells[0])
        && std::all_of(row.cells.begin() + 1, row.cells.end(), valueOfCell);
}

// Older Tektronix and Siglent instruments keep their settings in three columns beside the samples.
constexpr std::size_t settingsColumns = 3;

bool isSampleRowBesideSettings(const HeadRow& row)
{
    return row.cells.size() > settingsColumns + 1 && !isNumberCell(row.cells[2])
        && isNumberCell(row.cells[settingsColumns]) && isNumberCell(row.cells[settingsColumns + 1]);
}

bool holdsOnlyLogic(std::span<const HeadRow> rows, std::size_t firstColumn)
{
    return std::ranges::all_of(rows, [&](const HeadRow& row) {
        return std::ranges::all_of(row.cells | std::views::drop(firstColumn), [](std::string_view cell) {
            return cell.empty() || cell == "0" || cell == "1" || cell == "X";
        });
    });
}

CsvLayout layoutFrom(const HeadRow& first, std::size_t timeColumn)
{
    CsvLayout layout;
    layout.format = Tr::tr("oscilloscope CSV");
    layout.headerSize = first.offset;
    layout.headerLines = first.linesBefore;
    layout.timeColumn = timeColumn;
    layout.firstChannelColumn = timeColumn + 1;
    return layout;
}

void addChannel(CsvLayout& layout, const QString& name, double voltsPerUnit = 1)
{
    layout.channels << (name.isEmpty() ? QString::number(layout.channels.size() + 1) : name);
    layout.voltsPerUnit.push_back(voltsPerUnit);
}

std::optional<CsvLayout> layoutBesideSettings(const HeadRows& rows)
{
    const auto first = std::ranges::find_if(rows, isSampleRowBesideSettings);
    if (first == rows.end() || first > std::ranges::find_if(rows, isSampleRow)
        || rows[0].text(0) != "Record Length")
        return std::nullopt;
    CsvLayout layout = layoutFrom(*first, settingsColumns);
    const auto source = std::ranges::find(rows, "Source", [](const HeadRow& row) { return row.text(0); });
    for (std::size_t at = settingsColumns + 1; at < first->cells.size() && isNumberCell(first->cells[at]);
         ++at) {
        if (first != rows.begin())
            addChannel(layout, rows[0].text(at));
        else
            addChannel(layout, source == rows.end() ? "" : source->text(at - settingsColumns));
    }
    return layout;
}

// A row of names, perhaps a row of units, and then the samples.
std::optional<CsvLayout> layoutUnderHeadings(const HeadRows& rows)
{
    static const auto bareUnit = anyCase(R"(^([(\[].?s[)\]]|.?s|seconds?|sequence)$)");
    static const auto timeName = anyCase(R"(^(time|t|x-axis|zeit|temps|tiempo|tempo)$)");
    auto first = std::ranges::find_if(rows, isSampleRow);
    if (first == rows.begin() || first == rows.end())
        return std::nullopt;

    // A first row whose time is spoilt is no heading. The reader will say what is wrong with it.
    if (first - rows.begin() > 1 && first[-1].cells.size() == first->cells.size()
        && first[-2].text(0).startsWith("Time")
        && std::ranges::all_of(first[-1].cells | std::views::drop(1), isNumberCell))
        --first;
    const HeadRow& units = first[-1];
    const bool hasNamesAbove = first - rows.begin() > 1 && bareUnit.match(units.text(0)).hasMatch()
        && (units.text(0).startsWith('(') || timeName.match(first[-2].text(0)).hasMatch()
            || first[-2].text(0) == "X" || first[-2].text(0) == "Source");
    const HeadRow& names = hasNamesAbove ? first[-2] : units;

    CsvLayout layout = layoutFrom(*first, 0);
    std::size_t columns = std::min(std::max(names.cells.size(), units.cells.size()), first->cells.size());
    const auto start = std::size_t(std::ranges::find(names.cells, "Start") - names.cells.begin());
    if (names.text(start + 1) == "Increment") { // Rigol's first column is then an index
        layout.secondsPerUnit =
            start + 1 < units.cells.size() ? valueOfCell(units.cells[start + 1]).value_or(0) : 0;
        columns = std::min(columns, start);
    } else if (const auto unit = timeUnitIn(units.text(0))) {
        layout.secondsPerUnit = *unit;
    } else if (!timeName.match(names.text(0)).hasMatch()
               && !(names.text(0) == "X" && names.text(1).startsWith("CH"))) {
        return std::nullopt;
    }
    while (columns > 1 && names.text(columns - 1).isEmpty() && first->cells[columns - 1].empty())
        --columns;
    for (std::size_t column = 1; column < columns; ++column)
        addChannel(layout, names.text(column), voltsPerUnitIn(units.text(column)));
    if (layout.channels.isEmpty() || std::isnan(layout.secondsPerUnit) || layout.secondsPerUnit <= 0)
        return std::nullopt;

    if (names.text(0).remove(' ') == "Time[s]") {
        layout.format = "Saleae CSV";
        layout.isLogic = holdsOnlyLogic({first, rows.end()}, 1);
    }
    return layout;
}

// `sigrok-cli -O csv` gives the names and the rate in comments, and by default has no column of times.
std::optional<CsvLayout> sigrokCsvLayout(std::string_view head)
{
    static const QRegularExpression comments(
        R"(; CSV generated by libsigrok (0\.[45])?.*\n.*\n; Channels \(\d+/\d+\): ([^\r\n]*)\r?\n(?:; Samplerate: |META samplerate: )([1-9]\d{0,11}(?! ?[\d.kMG])|[1-9]\d{0,2}(?:\.\d{1,9})? ?[kMG]))");
    const auto match = comments.match(textOfFile(head));
    HeadRows rows = headRows(head, ',');
    const auto first = std::ranges::find_if(
        rows, [](const HeadRow& row) { return std::ranges::all_of(row.cells, isNumberCell); });
    if (!match.hasMatch() || first == rows.end())
        return std::nullopt;
    CsvLayout layout = layoutFrom(*first, 0);
    layout.format = "sigrok CSV";
    for (const QString& name : match.captured(2).split(", "))
        addChannel(layout, name);
    const double rate = parseRate(match.captured(3));
    layout.sampleRate = rate;
    layout.secondsPerUnit = 1 / rate;
    if (first->cells.size() <= layout.voltsPerUnit.size()) {
        layout.timeColumn.reset();
        layout.firstChannelColumn = 0;
    } else if (first == rows.begin() || first[-1].text(0) != "samples") {
        // The unit is the largest that is no longer than a sample. Older versions round a sample down to it.
        double unitsPerSecond = 1;
        while (unitsPerSecond < rate)
            unitsPerSecond *= 1000;
        const double unitsPerSample = unitsPerSecond / rate;
        layout.secondsPerUnit /= match.capturedLength(1) > 0 ? std::floor(unitsPerSample) : unitsPerSample;
    }
    layout.isLogic = holdsOnlyLogic({first, rows.end()}, layout.firstChannelColumn);
    return layout;
}

} // namespace

std::optional<CsvLayout> findCsvLayout(std::string_view head)
{
    if (auto layout = sigrokCsvLayout(head))
        return layout;
    for (const char separator : {';', '\t', ','}) {
        const HeadRows rows = headRows(head, separator);
        auto layout = layoutBesideSettings(rows);
        if (!layout)
            layout = layoutUnderHeadings(rows);
        if (layout) {
            layout->separator = separator;
            return head.substr(0, layout->headerSize).find('\0') == std::string_view::npos ? layout
                                                                                           : std::nullopt;
        }
    }
    return std::nullopt;
}

bool isUtf16(std::string_view head)
{
    return head.starts_with("\xFF\xFE") || head.starts_with("\xFE\xFF");
}

bool looksLikeSampleCsv(std::string_view head)
{
    // These openings are enough where the head ends before the first row.
    static const QRegularExpression opening(
        R"(^(\xEF\xBB\xBF)?("?(Time ?\[s\]"?, ?Channel |x-axis,|X,CH\d|Record Length"?,)|; CSV generated by libsigrok))");
    QByteArray text(head.data(), qsizetype(head.size()));
    if (isUtf16(head))
        text = QString(QStringDecoder(QStringDecoder::Utf16)(text)).toUtf8();
    return opening.match(QString::fromLatin1(text)).hasMatch() || findCsvLayout(charactersOf(viewOf(text)));
}

} // namespace arcscope::line
