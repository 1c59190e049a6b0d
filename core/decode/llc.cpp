#include "core/decode/protocols.h"

namespace arcscope::decode {

void decodeLlc(FrameReader& in)
{
    constexpr std::uint64_t bacnetService = 0x82;
    constexpr std::uint64_t unnumberedInformation = 0x03;
    const auto header = in.openProtocol(Field::Llc);
    const std::uint64_t service = in.take(Field::LlcDestination, 1);
    in.take(Field::LlcSource, 1);
    const std::uint64_t control = in.take(Field::LlcControl, 1);
    in.close(header);
    if (!in.ok() || !in.needs(Field::Npdu))
        return;
    if (service == bacnetService && control == unnumberedInformation)
        decodeNpdu(in);
    else
        decodeData(in);
}

} // namespace arcscope::decode
