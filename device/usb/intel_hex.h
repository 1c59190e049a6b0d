// Firmware as text (Intel's Hexadecimal Object File Format Specification, revision A).
#pragma once

#include "device/usb/firmware_image.h"

namespace arcscope::usb {

// Lines end in '\n'. Throws an input Error that names the file, the line and the cause.
FirmwareImage parseIntelHex(const QString& text, const QString& fileName);

QByteArray toIntelHex(const FirmwareImage& image);

} // namespace arcscope::usb
