#include "core/trace/layout_vote.h"

#include "core/arcnet/packet.h"

namespace arcscope::trace {

void LayoutVote::add(const Record& packet)
{
    ++m_packets;
    const ByteView frame = packet.frame;
    if (frame.size() < 5)
        return;
    // The data ends with the chip's page, so its offset there follows from its length.
    const std::size_t length = std::max<std::size_t>(packet.originalLength, frame.size()) - 4;
    const bool fits =
        arcnet::isLongPacket(length) ? frame[2] == 0 && frame[3] + length == 512 : frame[2] + length == 256;
    constexpr std::uint8_t codes[] = {0xCD, 0xD4, 0xD5, 0xD6, 0xC4, 0xFA, 0xF0, 0xF1, 0xE8};
    m_knownCodes += int(std::ranges::count(codes, frame[4]));
    if (!fits)
        return;
    ++m_offsetsFit;
    m_fittingLengths.insert(length);
    if (frame.size() >= 7 && frame[4] == 0xCD && frame[5] == 0x82 && frame[6] == 0x82)
        ++m_bacnet;
}

bool LayoutVote::hasEnough() const
{
    return m_packets >= 1000;
}

// A proprietary packet's first byte may suit its length by chance, and then does so in every packet of that
// kind. So numbers alone prove nothing: it takes several lengths, or a protocol in the right place.
Layout LayoutVote::result() const
{
    const auto maximum = [&](int count) { return 10 * count >= 9 * m_packets; };
    const auto half = [&](int count) { return 2 * count >= m_packets; };
    const std::size_t lengths = m_fittingLengths.size();
    const bool byOffsets = m_packets >= 8 && maximum(m_offsetsFit) && lengths >= 4;
    const bool despiteStaleOffsets = maximum(m_knownCodes) && 3 * m_offsetsFit >= m_packets && lengths >= 3;
    return half(m_bacnet) || byOffsets || despiteStaleOffsets ? Layout::ArcnetLinux : Layout::Arcnet;
}

} // namespace arcscope::trace
