// How a USB22 is known on the bus. It has no serial number, so only its port tells it from another.
#pragma once

#include "core/arcnet/line_settings.h"
#include "device/usb/usb_host.h"

namespace arcscope::usb22 {

constexpr std::uint16_t vendorId = 0x0D0B;
constexpr std::uint16_t backplaneProduct = 0x1002;
constexpr std::uint16_t dipulseProduct = 0x1003;
constexpr std::uint16_t firstUnloadedProduct = 0xB001;
constexpr std::uint16_t lastUnloadedProduct = 0xB010;

inline bool isRunning(const usb::DeviceInfo& device)
{
    return device.vendor == vendorId
        && (device.product == backplaneProduct || device.product == dipulseProduct);
}

inline bool isUnloaded(const usb::DeviceInfo& device)
{
    return device.vendor == vendorId && device.product >= firstUnloadedProduct
        && device.product <= lastUnloadedProduct;
}

inline arcnet::Signalling signallingOf(const usb::DeviceInfo& device)
{
    return device.product == dipulseProduct ? arcnet::Signalling::Dipulse : arcnet::Signalling::Backplane;
}

} // namespace arcscope::usb22
