#include "app/gui/settings/user_settings.h"

#include "core/base/tr.h"

#include <QPointer>

namespace arcscope::gui {

namespace {

struct SettingsListener {
    QPointer<QObject> receiver;
    std::function<void(const Error&)> handler;
    bool hasHeard = false;
};

SettingsListener& settingsListener()
{
    static SettingsListener listener;
    return listener;
}

} // namespace

UserSettings::~UserSettings()
{
    if (!hasChanged())
        return;
    SettingsListener& listener = settingsListener();
    try {
        commit();
        listener.hasHeard = false;
    } catch (const Error& error) {
        if (listener.receiver && !std::exchange(listener.hasHeard, true))
            listener.handler(error);
    }
}

void onUnsavedSettings(QObject* receiver, std::function<void(const Error&)> handler)
{
    settingsListener() = {receiver, std::move(handler)};
}

QString stampSettings()
{
    constexpr int format = 1;
    UserSettings settings;
    if (settings.value("format").toInt() > format) {
        return Tr::tr("%1 was written by a newer Arcscope, so some settings may not apply.")
            .arg(settings.fileName());
    }
    settings.setValue("format", format);
    return {};
}

} // namespace arcscope::gui
