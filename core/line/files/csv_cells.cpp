#include "core/line/files/csv_cells.h"

#include <QDateTime>

#include <array>
#include <charconv>
#include <cmath>

namespace arcscope::line {

namespace {

std::string_view trimmedCell(std::string_view cell)
{
    const auto isPadding = [](char c) { return c == ' ' || c == '\t' || c == '"'; };
    while (!cell.empty() && isPadding(cell.front()))
        cell.remove_prefix(1);
    while (!cell.empty() && isPadding(cell.back()))
        cell.remove_suffix(1);
    return cell;
}

std::optional<double> plainNumber(std::string_view text)
{
    double value = 0;
    const auto result = std::from_chars(text.data(), text.data() + text.size(), value);
    if (result.ec != std::errc() || result.ptr != text.data() + text.size())
        return std::nullopt;
    return value;
}

} // namespace

void splitCells(std::string_view line, char separator, CsvCells& cells)
{
    cells.clear();
    std::size_t start = 0;
    bool quoted = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (line[at] == '"') {
            quoted = !quoted;
        } else if (line[at] == separator && !quoted) {
            cells.push_back(trimmedCell(line.substr(start, at - start)));
            start = at + 1;
        }
    }
    cells.push_back(trimmedCell(line.substr(start)));
    if (std::ranges::all_of(cells, &std::string_view::empty))
        cells.clear();
}

std::optional<double> valueOfCell(std::string_view cell)
{
    if (cell.empty() || cell == "X" || cell == "x")
        return std::numeric_limits<double>::quiet_NaN();
    if (cell.front() == '+')
        cell.remove_prefix(1);
    if (const auto value = plainNumber(cell))
        return value;
    if (cell == "\xE2\x88\x9E" || cell == "-\xE2\x88\x9E") // PicoScope writes the sign for infinity
        return (cell.front() == '-' ? -1 : 1) * std::numeric_limits<double>::infinity();
    std::array<char, 64> copy{};
    if (cell.size() > copy.size())
        return std::nullopt;
    std::ranges::replace_copy(cell, copy.begin(), ',', '.');
    return plainNumber({copy.data(), cell.size()});
}

std::optional<double> CsvClock::timeOf(std::string_view cell)
{
    constexpr std::size_t minuteSize = std::string_view("2021-03-04T12:00:").size();
    if (cell.size() < minuteSize + 2 || cell[4] != '-' || cell[minuteSize - 1] != ':') {
        const auto value = valueOfCell(cell);
        return value && std::isfinite(*value) ? value : std::nullopt;
    }
    const std::size_t zone = std::min(cell.find_first_of("Z+-", minuteSize), cell.size());
    std::string minute(cell.substr(0, minuteSize));
    minute.append("00").append(zone < cell.size() ? cell.substr(zone) : "Z");
    if (minute != m_minuteText) {
        const QDateTime time = QDateTime::fromString(QString::fromStdString(minute), Qt::ISODate);
        if (!time.isValid())
            return std::nullopt;
        m_minute = time.toSecsSinceEpoch();
        m_firstMinute = m_firstMinute.value_or(m_minute);
        m_minuteText = minute;
    }
    const auto seconds = plainNumber(cell.substr(minuteSize, zone - minuteSize));
    return seconds ? std::optional(double(m_minute - *m_firstMinute) + *seconds) : std::nullopt;
}

} // namespace arcscope::line
