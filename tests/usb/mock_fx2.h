// A logic analyzer that runs sigrok's fx2lafw firmware, for the MockBus. Each time that it is started, an
// emulated network is switched on, and its line appears on channel 3.
#pragma once

#include "device/emulator/tap/line_sampler.h"
#include "tests/usb/mock_device.h"

namespace arcscope::test {

class MockFx2 final : public usb::UsbHost, public ControlEndpoint {
public:
    static constexpr auto port = "1-2";

    explicit MockFx2(emulator::Scenario scenario)
        : m_scenario(std::move(scenario))
    {
    }

    usb::DeviceInfo info{port, 0x0925, 0x3881};
    bool isPlugged = true;
    bool hasFirmware = true;
    int controlRequests = 0;
    double sampleRate = 0; // as it was last started
    bool isWide = false;   // it was asked for two bytes to a sample, which it does not give

    std::vector<usb::DeviceInfo> devices() override;
    std::uint64_t plugCount() const override { return 0; }
    std::unique_ptr<usb::UsbLink> open(const usb::DeviceInfo& device, usb::LinkListener& listener) override;
    Instant now() const override { return m_now; }
    Timestamp epoch() const override { return {}; }
    void waitUntil(Instant deadline) override;
    void wake() override { }

    std::optional<Bytes> control(std::uint8_t request, std::uint16_t value, ByteView bytes) override;

private:
    class Link;

    void start(ByteView command);

    emulator::Scenario m_scenario;
    usb::LinkListener* m_listener = nullptr;
    Instant m_now;
    Instant m_startedAt;
    std::optional<emulator::Network> m_network;
    std::optional<emulator::LineSampler> m_sampler;
};

} // namespace arcscope::test
