#include "core/messages/checksum.h"

#include <numeric>

namespace arcscope::messages {

std::uint32_t Checksum::of(ByteView bytes) const
{
    const std::size_t width = 8 * size;
    const auto mask = std::uint32_t((std::uint64_t(1) << width) - 1);
    if (method == Method::Sum)
        return std::accumulate(bytes.begin(), bytes.end(), 0U) & mask;
    if (method == Method::Xor)
        return std::accumulate(bytes.begin(), bytes.end(), 0U, std::bit_xor());

    std::uint32_t sum = crc.start;
    for (const std::uint32_t byte : bytes) {
        sum ^= crc.isReflected ? byte : byte << (width - 8);
        for (int bit = 0; bit < 8; ++bit) {
            sum = crc.isReflected ? sum >> 1 ^ (sum & 1) * crc.polynomial
                                  : sum << 1 ^ (sum >> (width - 1) & 1) * crc.polynomial;
        }
    }
    return (sum ^ crc.finalXor) & mask;
}

} // namespace arcscope::messages
