// The kinds of transmission on the line (COM20022I datasheet, 4.6), and what can become of one.
#pragma once

#include <array>
#include <cstdint>

namespace arcscope::arcnet {

// Noise is activity that is no frame at all.
enum class FrameKind : std::uint8_t { Token, Enquiry, Ack, Nak, Packet, Burst, Noise };

enum class FrameStatus : std::uint8_t {
    Ok,
    Unverified, // a packet, while the CRC's variant is not known
    BadCrc,
    Damaged,
};

// The words in files, filters and output, in the order of each enumeration.
inline constexpr std::array frameKindWords{"itt", "fbe", "ack", "nak", "pac", "burst", "noise"};
inline constexpr std::array frameStatusWords{"ok", "unverified", "bad-crc", "damaged"};

constexpr const char* keyword(FrameKind kind)
{
    return frameKindWords[std::size_t(kind)];
}

constexpr const char* keyword(FrameStatus status)
{
    return frameStatusWords[std::size_t(status)];
}

// What became of a packet. Only a source that sees every frame knows.
struct Outcome {
    enum class Answer : std::uint8_t { Unknown, Acknowledged, Unanswered, Broadcast };
    enum class Crc : std::uint8_t { NotSeen, Good, Unverified, Bad };

    Answer answer = Answer::Unknown;
    Crc crc = Crc::NotSeen;

    // Any of its bytes may be wrong, and its addresses too.
    constexpr bool isBad() const { return crc == Crc::Bad; }

    bool operator==(const Outcome&) const = default;
};

} // namespace arcscope::arcnet
