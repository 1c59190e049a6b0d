#include "tests/usb/mock_bus.h"

#include <QDir>
#include <QtEndian>

#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <umockdev.h>
#include <unistd.h>

#include <list>
#include <mutex>
#include <thread>

namespace arcscope::test {

namespace {

// One vendor-specific interface with the four bulk endpoints of a USB22.
QByteArray descriptorsOf(const usb::DeviceInfo& info, usb::Speed speed, bool hasStrings)
{
    const auto word = [](std::uint16_t value) {
        return QByteArray::number(qbswap(value), 16).rightJustified(4, '0');
    };
    const QByteArray size = word(speed == usb::Speed::Full ? 64 : 512);
    return "1201000200000040" + word(info.vendor) + word(info.product)
        + (hasStrings ? "000101020001" : "000100000001") // device
        + "09022e000101008032"                           // configuration
        + "0904000004ff000000"                           // interface
        + "07050102400000" + "07058102400000" + "07050202" + size + "00" + "07058602" + size + "00";
}

// Linux nests a device under its hubs, but libusb reads the chain of ports from the names alone.
QString sysfsPathOf(const QString& port)
{
    return "/devices/mock/" + port;
}

void checkGlib(GError* error)
{
    if (error)
        qFatal("umockdev: %s", error->message);
}

void dropPermissionOverride()
{
    prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE);
    __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
    std::array<__user_cap_data_struct, _LINUX_CAPABILITY_U32S_3> sets{};
    syscall(SYS_capget, &header, sets.data());
    sets[0].effective &= ~CAP_TO_MASK(CAP_DAC_OVERRIDE);
    syscall(SYS_capset, &header, sets.data());
}

// Before 0.17.17, umockdev starts a thread that reads the environment and then adds its variable, which may
// move the environment from under that thread. A variable that exists already is replaced in place.
UMockdevTestbed* newTestbed()
{
    qputenv("UMOCKDEV_DIR", "/nonexistent");
    return umockdev_testbed_new();
}

} // namespace

class MockBus::Testbed {
public:
    struct Backend {
        usb::UsbHost* host;
        QString port;
        std::chrono::steady_clock::time_point start;
        usb::Speed speed;
    };

    // It stays after an unplug, since a client may still hold the device open.
    struct Plugging {
        Testbed* testbed;
        const Backend* backend;
        usb::DeviceInfo info;
        QString port;
        QString node;
        std::unique_ptr<MockDevice> device;
        UMockdevIoctlBase* handler = umockdev_ioctl_base_new();
        bool isPresent = true;
    };

    explicit Testbed(Kernel kernel)
        : m_kernel(kernel)
    {
        if (!umockdev_in_mock_environment())
            qFatal("Run this program under umockdev-wrapper.");
        m_clock = std::jthread([this](const std::stop_token& stop) {
            for (; !stop.stop_requested(); std::this_thread::sleep_for(2ms)) {
                const std::lock_guard lock(mutex);
                advance();
                mirror();
            }
        });
    }

    ~Testbed()
    {
        m_clock = {};
        for (const Plugging& plugging : m_pluggings)
            umockdev_testbed_detach_ioctl(m_umockdev, qPrintable(plugging.node), nullptr);
        g_object_unref(m_umockdev); // ends the thread that calls the handlers
        for (const Plugging& plugging : m_pluggings)
            g_object_unref(plugging.handler);
    }

    void mirror()
    {
        for (const Backend& backend : backends) {
            std::vector<usb::DeviceInfo> unseen = backend.host->devices();
            for (Plugging& plugging : m_pluggings) {
                if (plugging.isPresent && plugging.backend == &backend
                    && std::erase(unseen, plugging.info) == 0)
                    unplug(plugging);
            }
            for (const usb::DeviceInfo& info : unseen)
                plug(backend, info);
        }
    }

    Plugging& at(const QString& port)
    {
        for (Plugging& plugging : m_pluggings) {
            if (plugging.isPresent && plugging.port == port)
                return plugging;
        }
        qFatal("No mocked device is at port %s.", qPrintable(port));
    }

    std::mutex mutex;
    std::list<Backend> backends;

private:
    void advance()
    {
        for (const Backend& backend : backends) {
            const Instant target(std::chrono::steady_clock::now() - backend.start);
            do
                backend.host->waitUntil(target);
            while (backend.host->now() < target);
        }
    }

    void plug(const Backend& backend, const usb::DeviceInfo& info)
    {
        const QString port = backend.port.isEmpty() ? info.port : backend.port;
        const int bus = port.section('-', 0, 0).toInt();
        const int address = int(m_pluggings.size()) + 2;
        const QString node = QString::asprintf("/dev/bus/usb/%03d/%03d", bus, address);
        Plugging& plugging = m_pluggings.emplace_back(Plugging{
            this, &backend, info, port, node, std::make_unique<MockDevice>(*backend.host, info, m_kernel)});
        g_signal_connect(plugging.handler, "handle-ioctl", G_CALLBACK(onIoctl), &plugging);
        g_signal_connect(plugging.handler, "client-vanished", G_CALLBACK(onClosed), &plugging);

        GError* error = nullptr;
        umockdev_testbed_attach_ioctl(m_umockdev, qPrintable(node), plugging.handler, &error);
        checkGlib(error);
        const bool hasStrings = dynamic_cast<ControlEndpoint*>(backend.host) != nullptr;
        const QString record =
            QString("P: %1\nN: %2=%3\nE: SUBSYSTEM=usb\nE: DEVTYPE=usb_device\nE: DEVNAME=/dev/%2\n"
                    "E: BUSNUM=%4\nE: DEVNUM=%5\nA: busnum=%4\\n\nA: devnum=%5\\n\nA: speed=%6\\n\n"
                    "A: bConfigurationValue=1\\n\nH: descriptors=%3\n")
                .arg(sysfsPathOf(port), node.section('/', 2),
                     descriptorsOf(info, backend.speed, hasStrings).toUpper(), QString::number(bus),
                     QString::number(address), backend.speed == usb::Speed::Full ? "12" : "480");
        muteIfBare();
        umockdev_testbed_add_from_string(m_umockdev, qPrintable(record), &error); // sends the uevent
        checkGlib(error);
    }

    void unplug(Plugging& plugging)
    {
        plugging.isPresent = false;
        plugging.device->unplug();
        const QByteArray path = "/sys" + sysfsPathOf(plugging.port).toUtf8();
        muteIfBare();
        umockdev_testbed_uevent(m_umockdev, path.constData(), "remove");
        umockdev_testbed_remove_device(m_umockdev, path.constData());
    }

    // umockdev sends each uevent to the sockets that listeners have left in its folder.
    void muteIfBare() const
    {
        QDir folder(qEnvironmentVariable("UMOCKDEV_DIR"), "event*", QDir::NoSort, QDir::System);
        for (const QString& socket : m_kernel == Kernel::Bare ? folder.entryList() : QStringList())
            folder.remove(socket);
    }

    static gboolean onIoctl(UMockdevIoctlBase*, UMockdevIoctlClient* client, Plugging* plugging)
    {
        std::unique_lock lock(plugging->testbed->mutex);
        plugging->testbed->advance();
        const std::optional<int> error = plugging->device->handle(client);
        lock.unlock();
        if (!error)
            return FALSE;

        // A mocked device file always polls as ready, so libusb asks for finished transfers without a pause.
        if (error == EAGAIN || error == ENODEV)
            std::this_thread::sleep_for(100us);
        umockdev_ioctl_client_complete(client, error == 0 ? 0 : -1, *error);
        return TRUE;
    }

    static void onClosed(UMockdevIoctlBase*, UMockdevIoctlClient* client, Plugging* plugging)
    {
        const std::lock_guard lock(plugging->testbed->mutex);
        plugging->device->forget(client);
    }

    Kernel m_kernel;
    UMockdevTestbed* m_umockdev = newTestbed();
    std::list<Plugging> m_pluggings;
    std::jthread m_clock;
};

MockBus::MockBus(Kernel kernel)
    : m_testbed(std::make_unique<Testbed>(kernel))
{
}

MockBus::~MockBus() = default;

void MockBus::connect(usb::UsbHost& backend, const QString& port, usb::Speed speed)
{
    locked([&] {
        m_testbed->backends.push_back(
            {&backend, port, std::chrono::steady_clock::now() - backend.now().time_since_epoch(), speed});
    });
}

void MockBus::locked(const std::function<void()>& action)
{
    const std::lock_guard lock(m_testbed->mutex);
    action();
    m_testbed->mirror();
}

void MockBus::withDevice(const QString& port, const std::function<void(MockDevice&)>& action)
{
    locked([&] { action(*m_testbed->at(port).device); });
}

void MockBus::denyAccess(const QString& port)
{
    locked([&] {
        QFile::setPermissions(qEnvironmentVariable("UMOCKDEV_DIR") + m_testbed->at(port).node,
                              QFile::ReadOwner);
    });
    dropPermissionOverride();
}

} // namespace arcscope::test
