// The Linux form: logind on the system bus, and the notification service on the session bus.

#include "app/desktop/desktop.h"

#include "core/base/tr.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusReply>
#include <QDBusUnixFileDescriptor>
#include <QScopeGuard>
#include <QUuid>

namespace arcscope::desktop {

namespace {

// A connection of its own each time, since Qt never revives a shared one and a bus may restart within a week.
QDBusMessage call(QDBusConnection::BusType type, QDBusMessage message, const QVariantList& arguments)
{
    constexpr int patienceMs = 2000;
    const QString name = QUuid::createUuid().toString();
    const auto disconnect = qScopeGuard([&] { QDBusConnection::disconnectFromBus(name); });
    message.setArguments(arguments);
    return QDBusConnection::connectToBus(type, name).call(message, QDBus::Block, patienceMs);
}

QDBusReply<QDBusUnixFileDescriptor> inhibit(const QString& what)
{
    return call(QDBusConnection::SystemBus,
                QDBusMessage::createMethodCall("org.freedesktop.login1", "/org/freedesktop/login1",
                                               "org.freedesktop.login1.Manager", "Inhibit"),
                {what, "Arcscope", Tr::tr("An ARCNET capture is running"), "block"});
}

} // namespace

// logind holds a lock until its descriptor is closed, so a crash releases it too.
struct KeepAwake::Locks {
    QDBusUnixFileDescriptor sleep;
    QDBusUnixFileDescriptor lid;
};

// Closing the lid overrides a lock on sleep, and locking the lid takes a permission of its own.
KeepAwake::KeepAwake()
    : m_locks(std::make_unique<Locks>())
{
    const auto sleep = inhibit("sleep:idle");
    if (!sleep.isValid()) {
        m_problem = Tr::tr("The PC could not be kept awake (%1). For a long capture, switch off its sleep.")
                        .arg(sleep.error().message());
        return;
    }
    m_locks->sleep = sleep.value();
    if (const auto lid = inhibit("handle-lid-switch"); lid.isValid())
        m_locks->lid = lid.value();
    else
        m_problem = Tr::tr("The PC is kept awake, but closing its lid may still put it to sleep.");
}

KeepAwake::~KeepAwake() = default;

std::uint32_t notify(const QString& title, const QString& text, std::uint32_t replaces)
{
    constexpr int untilDismissed = 0; // nobody may be there for days
    const QDBusReply<uint> id =
        call(QDBusConnection::SessionBus,
             QDBusMessage::createMethodCall("org.freedesktop.Notifications", "/org/freedesktop/Notifications",
                                            "org.freedesktop.Notifications", "Notify"),
             {"Arcscope", replaces, "arcscope", title, text.toHtmlEscaped(), QStringList(), QVariantMap(),
              untilDismissed});
    return id.isValid() ? id.value() : 0;
}

} // namespace arcscope::desktop
