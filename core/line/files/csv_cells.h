// Cells and numbers in a table of samples. text::CsvReader holds a whole file as QStrings, which is too much
// here.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace arcscope::line {

using CsvCells = std::vector<std::string_view>;

// Without their quotes and the spaces around them. A blank line has no cells.
void splitCells(std::string_view line, char separator, CsvCells& cells);

// With a decimal point or comma. It is NaN for an empty cell and for "X", and infinite beyond the range.
std::optional<double> valueOfCell(std::string_view cell);

// Reads a column of numbers, or of ISO 8601 times. Those count seconds from the first one's minute.
class CsvClock {
public:
    std::optional<double> timeOf(std::string_view cell);

private:
    std::optional<std::int64_t> m_firstMinute; // all in seconds
    std::int64_t m_minute = 0;
    std::string m_minuteText;
};

} // namespace arcscope::line
