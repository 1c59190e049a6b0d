// The user's settings: arcscope/window.conf in their configuration folder.
#pragma once

#include <QSettings>

namespace arcscope::gui {

// Named here, because an organisation name on the application would also move the data folder.
inline QSettings userSettings()
{
    return QSettings("arcscope", "window");
}

} // namespace arcscope::gui
