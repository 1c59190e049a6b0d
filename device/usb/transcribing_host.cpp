#include "device/usb/transcribing_host.h"

#include "core/base/tr.h"

namespace arcscope::usb {

class TranscribingHost::Link final : public UsbLink, LinkListener {
public:
    Link(TranscribingHost& host, const DeviceInfo& device, LinkListener& listener)
        : m_host(host)
        , m_listener(listener)
        , m_link(host.m_host->open(device, *this))
    {
    }

    Connection connection() const override { return m_link->connection(); }

    void startReading(std::uint8_t endpoint, std::size_t transferSize, int transfers) override
    {
        m_link->startReading(endpoint, transferSize, transfers);
    }

    void write(std::uint8_t endpoint, ByteView bytes) override
    {
        m_host.addTransfer(endpoint, bytes);
        m_link->write(endpoint, bytes);
    }

    // Not written down: these carry the vendor's firmware, which is not ours to pass on.
    void vendorWrite(std::uint8_t request, std::uint16_t value, ByteView bytes) override
    {
        m_link->vendorWrite(request, value, bytes);
    }

private:
    void received(std::uint8_t endpoint, ByteView bytes) override
    {
        m_host.addTransfer(endpoint, bytes);
        m_listener.received(endpoint, bytes);
    }

    void failed(std::uint8_t endpoint, TransferFault fault) override
    {
        constexpr const char* words[] = {"gone", "stall", "timeout", "error"};
        m_host.addLine(endpoint, words[int(fault)]);
        m_listener.failed(endpoint, fault);
    }

    TranscribingHost& m_host;
    LinkListener& m_listener;
    std::unique_ptr<UsbLink> m_link;
};

TranscribingHost::TranscribingHost(std::shared_ptr<UsbHost> host,
                                   std::function<bool(std::uint8_t, ByteView)> isRoutine, int routineLimit)
    : m_host(std::move(host))
    , m_isRoutine(std::move(isRoutine))
    , m_routineLimit(routineLimit)
{
}

std::unique_ptr<UsbLink> TranscribingHost::open(const DeviceInfo& device, LinkListener& listener)
{
    return std::make_unique<Link>(*this, device, listener);
}

QStringList TranscribingHost::lines() const
{
    return m_lines + omission();
}

void TranscribingHost::heading(const QString& text)
{
    m_lines << omission() << "# " + text;
    m_routineCount = 0;
}

QStringList TranscribingHost::omission() const
{
    if (m_routineCount <= m_routineLimit)
        return {};
    return {"# " + Tr::tr("Routine transfers left out: %1").arg(m_routineCount - m_routineLimit)};
}

void TranscribingHost::addTransfer(std::uint8_t endpoint, ByteView bytes)
{
    if (!m_isRoutine(endpoint, bytes) || ++m_routineCount <= m_routineLimit)
        addLine(endpoint, toHex(bytes));
}

void TranscribingHost::addLine(std::uint8_t endpoint, const QString& text)
{
    m_lines << QString::number(toSeconds(now().time_since_epoch()), 'f', 6) + '\t' + hexByte(endpoint) + '\t'
            + text;
}

} // namespace arcscope::usb
