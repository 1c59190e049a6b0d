// The adapter's firmware is the vendor's and cannot be shipped. The owner imports it once, and it is kept
// as Intel HEX in the user's data folder. Any thread may call these; a long recording takes a while to read.
#pragma once

#include "device/usb/firmware_image.h"

#include <optional>

namespace arcscope::usb22 {

// Takes Intel HEX or a Wireshark USB recording, gzipped or not; "-" is standard input.
// Throws an input Error when it holds no complete image that fits the adapter.
usb::FirmwareImage readFirmware(const QString& path);

// As Intel HEX, whole or not at all. Throws a disk Error.
void writeFirmware(const usb::FirmwareImage& image, const QString& path);

// Replaces the image that is kept. Throws a disk Error.
void storeFirmware(const usb::FirmwareImage& image);

// Reads the file and keeps its image. After an Error, the image kept before is still there.
usb::FirmwareImage importFirmware(const QString& path);

QString storedFirmwarePath();

// Nothing when none has been imported. Throws a device Error when it has been damaged since.
std::optional<usb::FirmwareImage> storedFirmware();

} // namespace arcscope::usb22
