#include "core/decode/protocols.h"

namespace arcscope::decode {

void decodeArp(FrameReader& in)
{
    const auto packet = in.openProtocol(Field::Arp);
    const std::uint64_t hardware = in.take(Field::ArpHardwareType, 2);
    const std::uint64_t protocol = in.take(Field::ArpProtocolType, 2);
    const std::size_t hardwareSize = in.take(Field::ArpHardwareSize, 1);
    const std::size_t protocolSize = in.take(Field::ArpProtocolSize, 1);
    in.take(Field::ArpOpcode, 2);

    const bool isMac = (hardware == 1 || hardware == 6) && hardwareSize == 6;
    const auto takeAddresses = [&](Field hardwareField, Field ipField) {
        if (hardwareSize > 0)
            in.takeBytes(hardwareField, hardwareSize);
        if (protocol == 0x0800 && protocolSize == 4)
            in.take(ipField, 4);
        else
            in.skip(protocolSize);
    };
    takeAddresses(isMac ? Field::ArpSenderMac : Field::ArpSenderHardware, Field::ArpSenderIp);
    takeAddresses(isMac ? Field::ArpTargetMac : Field::ArpTargetHardware, Field::ArpTargetIp);
    in.close(packet);
}

} // namespace arcscope::decode
