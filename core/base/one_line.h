// Makes text fit for a table cell, a terminal or XML: one line of bounded length, without control characters
// or Unicode's noncharacters.
#pragma once

#include <QString>

namespace arcscope {

QString oneLine(QString text);

} // namespace arcscope
