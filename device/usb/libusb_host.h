// The UsbHost for real hardware.
#pragma once

#include "device/usb/usb_host.h"

namespace arcscope::usb {

// On a machine with no USB at all, the host lists no devices.
std::unique_ptr<UsbHost> makeLibusbHost();

} // namespace arcscope::usb
