#include "core/platform/desktop.h"

#include "core/base/printable.h"
#include "core/platform/message_bus_posix.h"

namespace arcscope::platform {

bool hasDisplay()
{
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")
        || !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

std::uint32_t notify(const QString& title, const QString& text, std::uint32_t replaces)
{
    constexpr int untilDismissed = 0; // the user may be away for days
    const QVariantMap hints{{"desktop-entry", applicationId}};
    const BusReply id = BusConnection(MessageBus::Session)
                            .call({"org.freedesktop.Notifications", "/org/freedesktop/Notifications",
                                   "org.freedesktop.Notifications", "Notify"},
                                  {"Arcscope", replaces, applicationId, title,
                                   printableMessage(text, LineBreaks::All).toHtmlEscaped(), QStringList(),
                                   hints, untilDismissed});
    return id.value.toUInt();
}

} // namespace arcscope::platform
