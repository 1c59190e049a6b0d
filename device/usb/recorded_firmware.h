// Recovers the adapter's firmware from a recording of the vendor's driver loading it.
#pragma once

#include "device/usb/firmware_image.h"
#include "device/usb/usb_recording.h"

namespace arcscope::usb {

// The last complete image that is neither the loader nor for another vendor's device.
// Throws an input Error that says why there is none.
FirmwareImage recordedFirmware(const UsbRecording& recording, std::uint16_t vendor);

} // namespace arcscope::usb
