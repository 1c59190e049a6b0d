// Shows the devices of any UsbHost to the real libusb, in this process and its children, through umockdev.
// Plugging and unplugging follow the backend, with uevents. The program must run under umockdev-wrapper.
//
// The bus drives its backends from other threads and holds their time to the wall clock, so they should not
// pace themselves. While it exists, touch a backend only inside locked().
#pragma once

#include "tests/usb/mock_device.h"

#include <functional>

namespace arcscope::test {

class MockBus {
public:
    explicit MockBus(Kernel kernel = Kernel::Full);
    ~MockBus();

    // The backend must outlive the bus. Given a port, its one device appears there and not at its own.
    void connect(usb::UsbHost& backend, const QString& port = {}, usb::Speed speed = usb::Speed::High);

    // Runs the action with every backend at rest, then shows any plugging that it caused.
    void locked(const std::function<void()>& action);

    // The same for the device now at that port.
    void withDevice(const QString& port, const std::function<void(MockDevice&)>& action);

    // Takes away the permission to open it. Under root, this thread and its children also lose the
    // power to override permissions.
    void denyAccess(const QString& port);

private:
    class Testbed;
    std::unique_ptr<Testbed> m_testbed;
};

} // namespace arcscope::test
