// The user's settings: arcscope/window.conf in their configuration folder.
#pragma once

#include "app/gui/settings/settings_file.h"
#include "core/base/error.h"

#include <functional>

class QObject;

namespace arcscope::gui {

// Its changes are saved when it goes.
class UserSettings : public SettingsFile {
public:
    UserSettings()
        : SettingsFile("window")
    {
    }
    ~UserSettings();
    Q_DISABLE_COPY_MOVE(UserSettings)
};

inline UserSettings userSettings()
{
    return {};
}

// Says who hears, while the receiver exists, that the settings could not be saved. It hears once, and again
// only after they have been saved in between.
void onUnsavedSettings(QObject* receiver, std::function<void(const Error&)> handler);

// Writes the format number into the file. If the file has a newer one, keeps that and returns a warning.
QString stampSettings();

} // namespace arcscope::gui
