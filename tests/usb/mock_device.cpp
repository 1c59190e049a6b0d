#include "tests/usb/mock_device.h"

#include <linux/usb/ch9.h>
#include <linux/usbdevice_fs.h>
#include <sys/ioctl.h>
#include <umockdev.h>

#include <cerrno>

namespace arcscope::test {

namespace {

// A copy of the client's memory, which umockdev writes back when an ioctl completes.
using ClientMemory = std::unique_ptr<UMockdevIoctlData, decltype(&g_object_unref)>;

ClientMemory follow(UMockdevIoctlData* holder, std::size_t pointerOffset, std::size_t size)
{
    return {size == 0 ? nullptr : umockdev_ioctl_data_resolve(holder, pointerOffset, size, nullptr),
            g_object_unref};
}

ClientMemory argumentOf(UMockdevIoctlClient* client, std::size_t size)
{
    return follow(umockdev_ioctl_client_get_arg(client), 0, size);
}

template <typename Value>
Value& contentOf(UMockdevIoctlData* memory)
{
    return *reinterpret_cast<Value*>(memory->data);
}

} // namespace

struct MockDevice::Urb {
    ClientMemory header;
    ClientMemory buffer;

    usbdevfs_urb& fields() const { return contentOf<usbdevfs_urb>(header.get()); }
    std::span<std::uint8_t> bytes() const
    {
        return {buffer ? buffer->data : nullptr, std::size_t(fields().buffer_length)};
    }
};

MockDevice::MockDevice(usb::UsbHost& backend, usb::DeviceInfo info, Kernel kernel)
    : m_backend(backend)
    , m_info(std::move(info))
    , m_kernel(kernel)
{
}

MockDevice::~MockDevice() = default;

std::optional<int> MockDevice::handle(Client* client)
{
    const unsigned long request = umockdev_ioctl_client_get_request(client);
    if (m_kernel == Kernel::Bare) {
        if (m_isGone)
            return ENODEV;
        if (request == USBDEVFS_SUBMITURB)
            claim(client);
        else if (request != USBDEVFS_REAPURBNDELAY && request != USBDEVFS_DISCARDURB)
            return std::nullopt;
    }
    if (request == USBDEVFS_REAPURBNDELAY)
        return reap(client);
    if (m_isGone)
        return ENODEV;

    switch (request) {
    case USBDEVFS_GET_CAPABILITIES:
        contentOf<std::uint32_t>(argumentOf(client, sizeof(std::uint32_t)).get()) =
            USBDEVFS_CAP_NO_PACKET_SIZE_LIM | USBDEVFS_CAP_REAP_AFTER_DISCONNECT;
        return 0;
    case USBDEVFS_SETCONFIGURATION: return 0;
    case USBDEVFS_CLAIMINTERFACE: return claim(client);
    case USBDEVFS_RELEASEINTERFACE: forget(client); return 0;
    case USBDEVFS_SUBMITURB: return submit(client);
    case USBDEVFS_DISCARDURB: return discard(client);
    case USBDEVFS_CLEAR_HALT:
        clearHalt(std::uint8_t(contentOf<unsigned>(argumentOf(client, sizeof(unsigned)).get())));
        return 0;
    default: ++m_unknownRequests; return ENOTTY;
    }
}

void MockDevice::forget(const Client* client)
{
    m_finished.erase(client);
    if (client != m_owner)
        return;
    m_owner = nullptr;
    m_link.reset();
    m_pending.clear();
    m_incoming.clear();
}

void MockDevice::unplug()
{
    m_isGone = true;
    m_link.reset();
}

int MockDevice::transfersInFlight(std::uint8_t endpoint) const
{
    return int(
        std::ranges::count(m_pending, endpoint, [](const auto& urb) { return urb->fields().endpoint; }));
}

void MockDevice::received(std::uint8_t endpoint, ByteView bytes)
{
    std::deque<Chunk>& chunks = m_incoming[endpoint];
    if (chunks.empty() || !m_framings.contains(endpoint))
        chunks.push_back({.arrival = m_backend.now()});
    chunks.back().bytes.insert(chunks.back().bytes.end(), bytes.begin(), bytes.end());
}

void MockDevice::failed(std::uint8_t endpoint, usb::TransferFault fault)
{
    if (fault == usb::TransferFault::Stall)
        halt(endpoint);
    m_isGone |= fault == usb::TransferFault::Gone;
}

int MockDevice::claim(Client* client)
{
    if (m_owner)
        return m_owner == client ? 0 : EBUSY;
    try {
        m_link = m_backend.open(m_info, *this);
    } catch (const usb::OpenError& error) {
        return error.reason() == usb::OpenError::Reason::InUse ? EBUSY : ENODEV;
    }
    m_owner = client;
    return 0;
}

int MockDevice::submit(Client* client)
{
    ClientMemory header = argumentOf(client, sizeof(usbdevfs_urb));
    const auto fields = contentOf<usbdevfs_urb>(header.get());
    ClientMemory buffer = follow(header.get(), offsetof(usbdevfs_urb, buffer), fields.buffer_length);
    auto urb = std::make_unique<Urb>(Urb{std::move(header), std::move(buffer)});
    if (auto* endpoint = dynamic_cast<ControlEndpoint*>(&m_backend);
        endpoint && fields.type == USBDEVFS_URB_TYPE_CONTROL) {
        urb->fields().status = passOn(*urb, *endpoint);
        m_finished[client].push_back(std::move(urb));
        return 0;
    }
    if (client != m_owner)
        return EBUSY;
    m_pending.push_back(std::move(urb));
    if ((fields.endpoint & USB_DIR_IN) && m_incoming.try_emplace(fields.endpoint).second)
        m_link->startReading(fields.endpoint, fields.buffer_length, 4);
    return 0;
}

int MockDevice::reap(Client* client)
{
    Urbs& finished = m_finished[client];
    if (client != m_owner && finished.empty())
        return EAGAIN;
    for (std::unique_ptr<Urb>& urb : m_pending) {
        if (const auto status = carryOut(*urb)) {
            urb->fields().status = *status;
            m_finished[m_owner].push_back(std::move(urb));
        }
    }
    std::erase(m_pending, nullptr);
    if (finished.empty())
        return m_isGone ? ENODEV : EAGAIN;
    umockdev_ioctl_data_set_ptr(argumentOf(client, sizeof(void*)).get(), 0, finished.front()->header.get());
    finished.pop_front();
    return 0;
}

int MockDevice::discard(Client* client)
{
    const auto address = contentOf<gulong>(umockdev_ioctl_client_get_arg(client));
    const auto found =
        std::ranges::find(m_pending, address, [](const auto& urb) { return urb->header->client_addr; });
    if (found == m_pending.end())
        return EINVAL;
    (*found)->fields().status = -ENOENT;
    m_finished[client].push_back(std::move(*found));
    m_pending.erase(found);
    return 0;
}

std::optional<int> MockDevice::carryOut(Urb& urb)
{
    const std::uint8_t endpoint = urb.fields().endpoint;
    urb.fields().actual_length = 0;
    if (m_halted.contains(endpoint))
        return m_stopped.insert(endpoint).second ? std::optional(-EPIPE) : std::nullopt;
    if (const auto status = endpoint & USB_DIR_IN ? read(urb) : std::nullopt)
        return status;
    if (m_isGone)
        return -ESHUTDOWN;
    if (urb.fields().type == USBDEVFS_URB_TYPE_CONTROL)
        return control(urb);
    if ((endpoint & USB_DIR_IN) || !m_takesWrites)
        return std::nullopt;
    m_link->write(endpoint, urb.bytes());
    urb.fields().actual_length = urb.fields().buffer_length;
    return 0;
}

std::optional<int> MockDevice::read(Urb& urb)
{
    const std::uint8_t endpoint = urb.fields().endpoint;
    std::deque<Chunk>& chunks = m_incoming[endpoint];
    const Framing framing =
        m_framings.contains(endpoint) ? m_framings[endpoint] : Framing{urb.bytes().size()};
    if (chunks.empty() || m_backend.now() < chunks.front().arrival + framing.hold)
        return std::nullopt;

    Bytes& waiting = chunks.front().bytes;
    const auto size = int(std::min({waiting.size(), framing.size, urb.bytes().size()}));
    std::copy_n(waiting.begin(), size, urb.bytes().begin());
    urb.fields().actual_length = size;
    waiting.erase(waiting.begin(), waiting.begin() + size);
    if (waiting.empty())
        chunks.pop_front();
    return std::exchange(m_overflows, false) ? -EOVERFLOW : 0;
}

void MockDevice::clearHalt(std::uint8_t endpoint)
{
    m_haltsClearedTooSoon += transfersInFlight(endpoint) > 0 ? 1 : 0;
    m_halted.erase(endpoint);
    m_stopped.erase(endpoint);
}

int MockDevice::control(Urb& urb)
{
    const auto setup = contentOf<usb_ctrlrequest>(urb.buffer.get());
    if (setup.bRequestType != USB_TYPE_VENDOR) {
        ++m_unknownRequests;
        return -EPIPE;
    }
    try {
        m_link->vendorWrite(setup.bRequest, le16toh(setup.wValue), urb.bytes().subspan(sizeof setup));
    } catch (const Error&) {
        return -EPIPE;
    }
    urb.fields().actual_length = le16toh(setup.wLength);
    return 0;
}

int MockDevice::passOn(Urb& urb, ControlEndpoint& endpoint)
{
    const auto setup = contentOf<usb_ctrlrequest>(urb.buffer.get());
    const std::span<std::uint8_t> data = urb.bytes().subspan(sizeof setup);
    const std::optional<Bytes> answer = endpoint.control(setup.bRequest, le16toh(setup.wValue), data);
    if (!answer)
        return -EPIPE;
    const std::size_t size = std::min(answer->size(), data.size());
    std::copy_n(answer->begin(), size, data.begin());
    urb.fields().actual_length = int(setup.bRequestType & USB_DIR_IN ? size : data.size());
    return 0;
}

} // namespace arcscope::test
