// The user's settings: arcscope/window.conf in their configuration folder.
#pragma once

#include "core/base/tr.h"

#include <QSettings>

namespace arcscope::gui {

// Named here, because an organisation name on the application would also move the data folder.
inline QSettings userSettings()
{
    return QSettings("arcscope", "window");
}

// States our version in the file. If a newer one is stated, it leaves that and gives a message for people.
inline QString stampSettings()
{
    constexpr int format = 1;
    QSettings settings = userSettings();
    if (settings.value("format").toInt() > format) {
        return Tr::tr("%1 was written by a newer Arcscope, so some settings may not apply.")
            .arg(settings.fileName());
    }
    settings.setValue("format", format);
    return {};
}

} // namespace arcscope::gui
