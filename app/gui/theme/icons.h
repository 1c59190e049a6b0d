// The line icons of resources/icons, which take their colour from the theme each time they are painted.
#pragma once

#include "app/gui/theme/theme.h"

#include <QIcon>

namespace arcscope::gui {

// The name is the file's, without ".svg".
QIcon icon(const QString& name, Tone tone = Tone::Plain);

// The icon for a message of this tone: information, success, a warning or an error.
QString signNameOf(Tone tone);
QIcon signOf(Tone tone);

QIcon blankIcon(); // keeps a row in line with those that have an icon

} // namespace arcscope::gui
