#include "core/platform/message_bus_posix.h"

#include "core/base/tr.h"

#ifdef QT_DBUS_LIB
#include <QDBusConnection>
#include <QDBusMessage>
#include <QScopeGuard>
#include <QUuid>
#endif

namespace arcscope::platform {

#ifdef QT_DBUS_LIB

// Each call makes a new connection, because Qt never reconnects a shared one after the bus has restarted.
BusReply callBus(const BusMethod& method, const QVariantList& arguments)
{
    constexpr int timeoutMs = 2000;
    const QString connection = QUuid::createUuid().toString();
    const auto disconnect = qScopeGuard([&] { QDBusConnection::disconnectFromBus(connection); });
    const auto bus =
        method.bus == MessageBus::System ? QDBusConnection::SystemBus : QDBusConnection::SessionBus;

    QDBusMessage call =
        QDBusMessage::createMethodCall(method.service, method.path, method.interface, method.name);
    call.setArguments(arguments);
    const QDBusMessage reply =
        QDBusConnection::connectToBus(bus, connection).call(call, QDBus::Block, timeoutMs);
    if (reply.type() == QDBusMessage::ReplyMessage)
        return {.value = reply.arguments().value(0)};
    return {.error = reply.errorMessage().isEmpty() ? Tr::tr("%1 did not answer").arg(method.service)
                                                    : reply.errorMessage()};
}

#else

BusReply callBus(const BusMethod& /*method*/, const QVariantList& /*arguments*/)
{
    return {.error = Tr::tr("this Arcscope was built without D-Bus")};
}

#endif

} // namespace arcscope::platform
