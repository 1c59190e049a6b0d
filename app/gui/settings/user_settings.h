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

// Writes the format number into the file. If the file has a newer one, keeps that and returns a warning.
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
