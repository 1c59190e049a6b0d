#include "device/usb/connection.h"

#include "core/base/tr.h"

#include <algorithm>

namespace arcscope::usb {

const char* keyword(Speed speed)
{
    constexpr const char* words[] = {"unknown", "low", "full", "high", "super"};
    return words[int(speed)];
}

QString describe(Speed speed)
{
    switch (speed) {
    case Speed::Low: return Tr::tr("low speed (1.5 Mbit/s)");
    case Speed::Full: return Tr::tr("full speed (12 Mbit/s)");
    case Speed::High: return Tr::tr("high speed (480 Mbit/s)");
    case Speed::Super: return Tr::tr("SuperSpeed (5 Gbit/s or more)");
    case Speed::Unknown: break;
    }
    return Tr::tr("unknown speed");
}

// A firmware may give its high-speed descriptors at any speed, but cannot send more than the bus allows.
std::size_t Connection::packetSize(std::uint8_t endpoint, std::size_t usual) const
{
    const auto found = packetSizes.find(endpoint);
    const std::size_t stated = found != packetSizes.end() && found->second > 0 ? found->second : usual;
    return speed == Speed::Full ? std::min(stated, fullSpeedPacketSize) : stated;
}

} // namespace arcscope::usb
