#include "core/platform/message_bus_posix.h"

#include "core/base/tr.h"

#ifdef QT_DBUS_LIB
#include <QDBusConnection>
#include <QDBusMessage>
#include <QUuid>
#endif

namespace arcscope::platform {

#ifdef QT_DBUS_LIB

BusConnection::BusConnection(MessageBus bus)
    : m_name(QUuid::createUuid().toString())
{
    QDBusConnection::connectToBus(
        bus == MessageBus::System ? QDBusConnection::SystemBus : QDBusConnection::SessionBus, m_name);
}

BusConnection::~BusConnection()
{
    QDBusConnection::disconnectFromBus(m_name);
}

BusReply BusConnection::call(const BusMethod& method, const QVariantList& arguments) const
{
    constexpr int timeoutMs = 2000;

    QDBusMessage call =
        QDBusMessage::createMethodCall(method.service, method.path, method.interface, method.name);
    call.setArguments(arguments);
    call.setAutoStartService(method.startsService);
    const QDBusMessage reply = QDBusConnection(m_name).call(call, QDBus::Block, timeoutMs);
    if (reply.type() == QDBusMessage::ReplyMessage)
        return {.value = reply.arguments().value(0)};
    return {.error = reply.errorMessage().isEmpty() ? Tr::tr("%1 did not answer").arg(method.service)
                                                    : reply.errorMessage(),
            .isAbsent = reply.errorName() == "org.freedesktop.DBus.Error.NameHasNoOwner"
                || reply.errorName() == "org.freedesktop.DBus.Error.ServiceUnknown"};
}

#else

BusConnection::BusConnection(MessageBus /*bus*/) { }

BusConnection::~BusConnection() = default;

BusReply BusConnection::call(const BusMethod& /*method*/, const QVariantList& /*arguments*/) const
{
    return {.error = Tr::tr("this Arcscope was built without D-Bus")};
}

#endif

} // namespace arcscope::platform
