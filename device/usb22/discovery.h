// Finds an adapter on a host and gets it ready to talk. Each failure is a device Error with its own remedy.
#pragma once

#include "device/usb/firmware_image.h"
#include "device/usb22/identity.h"

#include <optional>

namespace arcscope::usb22 {

// Running or not, in the order of their ports.
std::vector<usb::DeviceInfo> adaptersOn(usb::UsbHost& host);

// The adapter at that port, running or not, if it is there.
std::optional<usb::DeviceInfo> adapterAt(usb::UsbHost& host, const QString& port);

// The adapter at that port, or the only one when the port is empty. Throws when there is none, or a choice.
usb::DeviceInfo findAdapter(usb::UsbHost& host, const QString& port);

// UsbHost::open(), with the system's refusal put into words. Throws usb::OpenError.
std::unique_ptr<usb::UsbLink> openAdapter(usb::UsbHost& host, const usb::DeviceInfo& device,
                                          usb::LinkListener& listener);

// Opens the adapter for a moment and sends it nothing. Throws as openAdapter() does.
void checkAccess(usb::UsbHost& host, const usb::DeviceInfo& device);

// What loadStoredFirmware() would load. Throws when no firmware has been imported.
usb::FirmwareImage firmwareFor(const usb::DeviceInfo& device);

// Loads the user's stored firmware into an unloaded adapter, which then leaves the bus and returns to the
// same port a few seconds later. Throws when no firmware has been imported.
void loadStoredFirmware(usb::UsbHost& host, const usb::DeviceInfo& device);

} // namespace arcscope::usb22
