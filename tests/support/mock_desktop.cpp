#include "tests/support/mock_desktop.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusUnixFileDescriptor>
#include <QDBusVirtualObject>
#include <QProcess>
#include <QThread>

#include <fcntl.h>
#include <mutex>
#include <poll.h>
#include <unistd.h>

namespace arcscope::test {

// It answers on a thread of its own, so that a test may wait for a program. The signatures are those of
// org.freedesktop.login1(5) and of the Desktop Notifications Specification.
class MockDesktop::Services : public QDBusVirtualObject {
public:
    Services()
    {
        const QString address = qEnvironmentVariable("DBUS_SESSION_BUS_ADDRESS"); // runTests() has set it
        m_daemon.start("dbus-daemon", {"--session", "--nofork", "--print-address", "--address", address});
        if (!m_daemon.waitForReadyRead())
            qFatal("dbus-daemon did not start");
        m_answering.start();
        moveToThread(&m_answering);
        QDBusConnection bus = QDBusConnection::connectToBus(address, "mock");
        for (const char* path : {"/org/freedesktop/login1", "/org/freedesktop/Notifications"}) {
            bus.registerVirtualObject(path, this);
            bus.registerService(QString(path).mid(1).replace('/', '.'));
        }
    }

    ~Services() override
    {
        QDBusConnection::disconnectFromBus("mock");
        m_answering.quit();
        m_answering.wait();
        m_daemon.terminate();
        m_daemon.waitForFinished();
        for (const int lock : locks)
            ::close(lock);
    }

    QString introspect(const QString& /*path*/) const override { return {}; }

    bool handleMessage(const QDBusMessage& call, const QDBusConnection& bus) override
    {
        const QVariantList arguments = call.arguments();
        const QString method = call.interface() + '.' + call.member() + ' ' + call.signature();
        const std::lock_guard guard(mutex);
        if (method == "org.freedesktop.Notifications.Notify susssasa{sv}i") {
            notifications << arguments[3].toString() + ": " + arguments[4].toString();
            return bus.send(call.createReply(uint(notifications.size())));
        }
        std::array<int, 2> ends{};
        if (method != "org.freedesktop.login1.Manager.Inhibit ssss" || ::pipe2(ends.data(), O_CLOEXEC) != 0)
            return false;
        asked << arguments[0].toString() + ' ' + arguments[3].toString();
        locks.push_back(ends[0]);
        QDBusUnixFileDescriptor lock;
        lock.giveFileDescriptor(ends[1]);
        return bus.send(call.createReply(QVariant::fromValue(lock)));
    }

    std::mutex mutex;
    QStringList asked;
    std::vector<int> locks; // each is a pipe, and is held while its other end is open
    QStringList notifications;

private:
    QProcess m_daemon;
    QThread m_answering;
};

MockDesktop::MockDesktop()
    : m_services(std::make_unique<Services>())
{
}

MockDesktop::~MockDesktop() = default;

QStringList MockDesktop::locksAskedFor() const
{
    const std::lock_guard guard(m_services->mutex);
    return m_services->asked;
}

int MockDesktop::locksHeld() const
{
    const std::lock_guard guard(m_services->mutex);
    return int(std::ranges::count_if(m_services->locks, [](int lock) {
        pollfd request{lock, POLLIN, 0};
        return ::poll(&request, 1, 0) == 0;
    }));
}

QStringList MockDesktop::notifications() const
{
    const std::lock_guard guard(m_services->mutex);
    return m_services->notifications;
}

} // namespace arcscope::test
