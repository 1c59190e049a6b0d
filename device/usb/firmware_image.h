// A program for the adapter's Cypress FX2, and how it gets there (EZ-USB Technical Reference Manual, 3.8).
#pragma once

#include "device/usb/usb_host.h"

#include <map>

namespace arcscope::usb {

namespace fx2 {
constexpr std::uint8_t loadRequest = 0xA0;         // the chip itself answers it, and only for internal RAM
constexpr std::uint8_t externalLoadRequest = 0xA3; // a loader answers it
constexpr std::uint16_t cpucs = 0xE600;
constexpr std::uint16_t olderCpucs = 0x7F92; // that of the parts before the FX2
constexpr std::uint8_t holdInReset = 0x01;
} // namespace fx2

class FirmwareImage {
public:
    struct Piece {
        std::uint16_t address = 0;
        Bytes bytes;
    };

    // Replaces what was there. Throws an input Error for bytes outside internal RAM.
    void write(std::uint32_t address, ByteView bytes);

    // Whether write() would change a byte that has been written before.
    bool contradicts(std::uint32_t address, ByteView bytes) const;

    // Throws an input Error when it can be seen that part of the program is missing.
    void checkComplete() const;

    std::size_t size() const { return m_bytes.size(); }

    // In order of address, none longer than that.
    std::vector<Piece> pieces(std::size_t longest) const;

    bool operator==(const FirmwareImage&) const = default;

private:
    std::map<std::uint32_t, std::uint8_t> m_bytes;
};

// "0x1940"
QString hexAddress(std::uint32_t address);

// "6465 bytes at 0x0000 to 0x1940"
QString describe(const FirmwareImage& image);

// Holds the processor, writes the image and lets it run. Throws a device Error.
void loadFirmware(UsbLink& link, const FirmwareImage& image);

} // namespace arcscope::usb
