// A packet's CRC. The datasheets give only its polynomial, x^16 + x^15 + x^2 + 1, so the rest is learnt from
// the line.
#pragma once

#include "core/arcnet/frame.h"
#include "core/base/bytes.h"

#include <optional>

namespace arcscope::line {

// The default is the likeliest one.
struct CrcVariant {
    enum class From : std::uint8_t { Sid, Soh, SidWithOneDid, Count, Data };

    bool startsWithOnes = false;
    bool isInverted = false;
    From from = From::Sid;
    bool isHighByteFirst = false;

    static constexpr std::size_t count = 40;
    static CrcVariant at(std::size_t index);

    // The two characters, the first in the low byte. It takes a packet's characters from SOH to the data's
    // end.
    std::uint16_t of(ByteView characters) const;

    bool operator==(const CrcVariant&) const = default;
};

QString keyword(const CrcVariant& variant); // "start-0000,plain,from-sid,low-first"

// Takes any of those words, in any order. Throws an input Error.
CrcVariant parseCrcVariant(const QString& text);

// Both functions take all characters of a packet.
class CrcLearner {
public:
    explicit CrcLearner(std::optional<CrcVariant> known = {})
        : m_variant(known)
    {
    }

    arcnet::FrameStatus check(ByteView characters) const;
    void learnFrom(ByteView characters, bool wasAcknowledged);

    const std::optional<CrcVariant>& variant() const { return m_variant; }

    // Many packets were good for their receivers, and no variant fits them.
    bool isBaffled() const;

private:
    std::optional<CrcVariant> m_variant;
    std::array<int, CrcVariant::count> m_votes{};
    std::vector<std::uint16_t> m_seen; // the CRCs of the first different packets that were acknowledged
};

} // namespace arcscope::line
