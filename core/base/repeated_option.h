// What both programs say when an option that takes one value is given several.
#pragma once

#include <QStringList>

namespace arcscope {

// The last value counts, so that a script can override an earlier one. The warning names those that are
// ignored, and is empty when they are all the same.
QString repeatedOptionWarning(const QString& option, const QStringList& values);

} // namespace arcscope
