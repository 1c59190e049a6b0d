// How the bytes of a stream's packets have changed, and what that suggests about them.
#pragma once

#include "core/messages/signal.h"

#include <deque>

namespace arcscope::messages {

class ByteHistory {
public:
    struct Byte {
        std::uint32_t changes = 0;
        std::uint8_t changedBits = 0; // ever
        std::uint8_t latestBits = 0;  // that changed in the latest packet

        // How often it went up by one: as a whole, and in its low and its high four bits.
        std::array<std::uint32_t, 3> steps{};

        // How often it went from 255 to 0, and how often the byte before it or after it then went up.
        std::uint32_t wraps = 0;
        std::array<std::uint32_t, 2> carries{};
    };

    void add(ByteView data);

    ByteView latest() const { return m_samples.empty() ? ByteView() : m_samples.back(); }
    const std::vector<Byte>& bytes() const { return m_bytes; } // at least as many as the latest packet has

    // Counters and checksums that fit what was seen. It takes a moment for long packets.
    std::vector<Signal> suggestions() const;

private:
    void compare(ByteView before, ByteView data);
    std::optional<Signal> counterAt(std::size_t offset) const;
    std::optional<Signal> checksumAt(std::size_t offset) const;

    std::vector<Byte> m_bytes;
    std::deque<Bytes> m_samples; // the latest packets that differed from the one before
    std::uint32_t m_comparisons = 0;
};

} // namespace arcscope::messages
