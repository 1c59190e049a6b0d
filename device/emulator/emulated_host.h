// A UsbHost with one emulated USB22 on it, attached to a scenario's network, which is switched on at Instant
// zero. The same scenario and the same calls give the same bytes at the same instants, at either pace.
#pragma once

#include "device/emulator/scenario/scenario.h"
#include "device/usb/usb_host.h"

#include <functional>

namespace arcscope::emulator {

struct Frame;
class Chip;

enum class Pace { RealTime, Fast };

class EmulatedHost final : public usb::UsbHost {
public:
    EmulatedHost(const Scenario& scenario, Pace pace);
    ~EmulatedHost() override;

    std::vector<usb::DeviceInfo> devices() override;
    std::uint64_t plugCount() const override;
    std::unique_ptr<usb::UsbLink> open(const usb::DeviceInfo& device, usb::LinkListener& listener) override;
    Instant now() const override;
    Timestamp epoch() const override;
    void waitUntil(Instant deadline) override;
    void wake() override;

    // For the fault panel, from any thread. A fault's times are ignored: it holds until it is switched off.
    const Scenario& scenario() const;
    void switchFault(const FaultSpec& fault, bool on);

    // The ground truth, for tests.
    void observe(std::function<void(const Frame& frame, bool fromAdapter)> observer);
    Chip& adapterChip();
    QStringList misuses() const; // the rules that anyone broke on the adapter's chip

private:
    class Bench;
    std::unique_ptr<Bench> m_bench;
};

} // namespace arcscope::emulator
