// Makes any bytes safe as a cell of CSV or a string of JSON.
#pragma once

#include <string>

namespace arcscope::output {

// RFC 4180. Text that a spreadsheet would run as a formula gets an apostrophe in front.
void appendCsvCell(std::string& out, std::string_view text);

// Bytes that are not UTF-8 become U+FFFD.
void appendJsonString(std::string& out, std::string_view text);

// The same JSON, with \u escapes for the characters that could affect a terminal.
std::string withJsonEscapes(std::string_view json);

} // namespace arcscope::output
