#include "core/decode/protocols.h"

namespace arcscope::decode {

// RFC 9293, 3.1.
void decodeTcp(FrameReader& in)
{
    constexpr std::size_t shortestHeader = 20;
    const auto header = in.openProtocol(Field::Tcp);
    in.takeEnd(Field::TcpSourcePort, Field::TcpPort, 2);
    in.takeEnd(Field::TcpDestinationPort, Field::TcpPort, 2);
    in.take(Field::TcpSequence, 4);
    in.take(Field::TcpAcknowledgement, 4);
    const std::size_t headerLength = (in.peek(0) >> 4) * 4;
    if (in.require(2) && headerLength < shortestHeader)
        return in.fail(Damage::BadLength);
    in.put(Field::TcpHeaderLength, 1, headerLength);
    in.put(Field::TcpFlags, 2, in.peek(0, 2) & 0x0FFF);
    in.skip(2);
    in.take(Field::TcpWindow, 2);
    in.take(Field::TcpChecksum, 2);
    if (!in.ok())
        return;
    in.skip(2 + headerLength - shortestHeader); // the urgent pointer and the options
    in.put(Field::TcpLength, 0, in.left());
    if (in.left() > 0)
        in.put(Field::TcpPayload, in.left());
    in.close(header);
    in.skip(in.left());
}

} // namespace arcscope::decode
