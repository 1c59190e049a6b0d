// Makes a name or a note one line of at most 200 characters. A longer one ends in an ellipsis.
// The result is for storing and comparing. To show it, see printable.h.
#pragma once

#include <QString>

namespace arcscope {

QString oneLine(const QString& text);

} // namespace arcscope
