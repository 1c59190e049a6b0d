// One plugging-in of a mocked device: it answers usbfs ioctls as Linux would, from a link of another UsbHost.
// MockBus owns it, and serialises every call.
#pragma once

#include "device/usb/usb_host.h"

#include <deque>
#include <map>
#include <set>

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming)
struct _UMockdevIoctlClient;
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)

namespace arcscope::test {

enum class Kernel {
    Full,
    // No uevents, as in a container. Only transfers are answered, and an unplug does not end those in flight.
    Bare,
};

// For a backend that has strings and answers control requests itself, even before its interface is claimed.
class ControlEndpoint {
public:
    virtual ~ControlEndpoint() = default;

    // The answer, which is empty for a write. Nothing makes the request stall.
    virtual std::optional<Bytes> control(std::uint8_t request, std::uint16_t value, ByteView bytes) = 0;
};

class MockDevice final : private usb::LinkListener {
public:
    using Client = _UMockdevIoctlClient;

    // What an IN endpoint sends is held back that long, run together, and cut into transfers of that size.
    struct Framing {
        std::size_t size = 0;
        Duration hold{};
    };

    MockDevice(usb::UsbHost& backend, usb::DeviceInfo info, Kernel kernel);
    ~MockDevice() override;

    // Carries out the client's ioctl, and gives zero or an errno; or leaves it to umockdev.
    std::optional<int> handle(Client* client);
    void forget(const Client* client);
    void unplug();

    void reframe(std::uint8_t endpoint, Framing framing) { m_framings[endpoint] = framing; }
    void halt(std::uint8_t endpoint) { m_halted.insert(endpoint); }
    void overflowNextRead() { m_overflows = true; }
    void ignoreWrites() { m_takesWrites = false; }

    bool isClaimed() const { return m_owner != nullptr; }
    int transfersInFlight(std::uint8_t endpoint) const;
    int haltsClearedTooSoon() const { return m_haltsClearedTooSoon; } // with transfers pending
    int unknownRequests() const { return m_unknownRequests; }

private:
    struct Urb;
    using Urbs = std::deque<std::unique_ptr<Urb>>;

    struct Chunk {
        Bytes bytes;
        Instant arrival;
    };

    void received(std::uint8_t endpoint, ByteView bytes) override;
    void failed(std::uint8_t endpoint, usb::TransferFault fault) override;

    int claim(Client* client);
    int submit(Client* client);
    int reap(Client* client);
    int discard(Client* client);

    // The transfer's status once it is done.
    std::optional<int> carryOut(Urb& urb);
    std::optional<int> read(Urb& urb);
    int control(Urb& urb);
    static int passOn(Urb& urb, ControlEndpoint& endpoint);
    void clearHalt(std::uint8_t endpoint);

    usb::UsbHost& m_backend;
    usb::DeviceInfo m_info;
    Kernel m_kernel;
    std::unique_ptr<usb::UsbLink> m_link;
    const Client* m_owner = nullptr;
    Urbs m_pending;
    std::map<const Client*, Urbs> m_finished;
    std::map<std::uint8_t, std::deque<Chunk>> m_incoming;
    std::map<std::uint8_t, Framing> m_framings;
    std::set<std::uint8_t> m_halted;
    std::set<std::uint8_t> m_stopped; // halted, and a transfer has said so: those behind it stay pending
    bool m_overflows = false;
    int m_haltsClearedTooSoon = 0;
    bool m_takesWrites = true;
    bool m_isGone = false;
    int m_unknownRequests = 0;
};

} // namespace arcscope::test
