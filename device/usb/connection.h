// How an open device is connected. Behind an isolator or an old hub, a high-speed device runs at full speed
// and has smaller packets.
#pragma once

#include <QString>

#include <cstdint>
#include <map>

namespace arcscope::usb {

enum class Speed : std::uint8_t { Unknown, Low, Full, High, Super };

const char* keyword(Speed speed); // "full"
QString describe(Speed speed);    // "full speed (12 Mbit/s)"

// The largest bulk packets (USB 2.0, 5.8.3).
constexpr std::size_t fullSpeedPacketSize = 64;
constexpr std::size_t highSpeedPacketSize = 512;

struct Connection {
    Speed speed = Speed::Unknown;
    std::map<std::uint8_t, std::size_t> packetSizes; // by endpoint, from the descriptors

    // `usual` stands in for a descriptor that is missing.
    std::size_t packetSize(std::uint8_t endpoint, std::size_t usual) const;
};

} // namespace arcscope::usb
