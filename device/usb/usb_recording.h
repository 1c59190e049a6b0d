// The control transfers in a Wireshark recording of a USB bus, made with USBPcap or with Linux's usbmon.
#pragma once

#include "core/trace/byte_source.h"

namespace arcscope::usb {

struct ControlTransfer {
    enum class Outcome : std::uint8_t {
        Unknown, // its end was not recorded
        Done,
        Failed,
        SetupLost, // only its end was recorded
    };

    std::uint64_t device = 0; // the same for the same interface, bus and address
    std::uint64_t frame = 0;  // as Wireshark numbers them
    std::uint8_t requestType = 0;
    std::uint8_t request = 0;
    std::uint16_t value = 0;
    std::uint16_t length = 0; // as requested
    Bytes data;               // as much as was recorded, in either direction
    Outcome outcome = Outcome::Unknown;
};

struct UsbRecording {
    std::vector<ControlTransfer> transfers; // in the order in which they began
    QString damage;                         // a sentence, when the file could not be read to its end
};

// Reads a pcap or pcapng whose first bytes have already been taken from the source.
// Throws an input Error when it is a recording of something else.
UsbRecording readUsbRecording(Bytes start, trace::ByteSource& source);

} // namespace arcscope::usb
