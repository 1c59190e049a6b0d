// A UsbHost that writes down the bulk transfers of another.
#pragma once

#include "device/usb/usb_host.h"

#include <QStringList>

#include <functional>

namespace arcscope::usb {

class TranscribingHost final : public UsbHost {
public:
    // Transfers that `isRoutine` picks out are written down only until there are too many of them.
    TranscribingHost(std::shared_ptr<UsbHost> host,
                     std::function<bool(std::uint8_t endpoint, ByteView)> isRoutine, int routineLimit);

    // Seconds, endpoint and bytes, separated by tabs.
    QStringList lines() const;

    // Starts a section, in which the routine transfers count afresh.
    void heading(const QString& text);

    std::vector<DeviceInfo> devices() override { return m_host->devices(); }
    std::uint64_t plugCount() const override { return m_host->plugCount(); }
    std::unique_ptr<UsbLink> open(const DeviceInfo& device, LinkListener& listener) override;
    Instant now() const override { return m_host->now(); }
    Timestamp epoch() const override { return m_host->epoch(); }
    void waitUntil(Instant deadline) override { m_host->waitUntil(deadline); }
    void wake() override { m_host->wake(); }

private:
    class Link;

    void addTransfer(std::uint8_t endpoint, ByteView bytes);
    void addLine(std::uint8_t endpoint, const QString& text);
    QStringList omission() const;

    std::shared_ptr<UsbHost> m_host;
    std::function<bool(std::uint8_t, ByteView)> m_isRoutine;
    int m_routineLimit;
    int m_routineCount = 0;
    QStringList m_lines;
};

} // namespace arcscope::usb
