#include "core/line/crc.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/line/bits.h"

#include <QRegularExpression>

namespace arcscope::line {

namespace {

// A wrong variant fits one packet in 65,536. So two different packets that their receivers took settle it.
// Repeats and broadcasts count for less.
constexpr int votesOfNewPacket = 8;
constexpr int votesNeeded = 16;
constexpr std::size_t packetsToGiveUp = 32;

// The line sends the lowest bit first, so the polynomial is reflected.
constexpr auto crcTable = [] {
    std::array<std::uint16_t, 256> table{};
    for (std::size_t byte = 0; byte < table.size(); ++byte) {
        auto crc = std::uint16_t(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = crc & 1 ? crc >> 1 ^ 0xA001 : crc >> 1;
        table[byte] = crc;
    }
    return table;
}();

std::uint16_t continuedCrc(std::uint16_t crc, ByteView bytes)
{
    for (const std::uint8_t byte : bytes)
        crc = crc >> 8 ^ crcTable[(crc ^ byte) & 0xFF];
    return crc;
}

std::uint16_t statedCrc(ByteView characters)
{
    return characters[characters.size() - 2] | characters.back() << 8;
}

bool fits(const CrcVariant& variant, ByteView characters)
{
    return variant.of(characters.first(characters.size() - crcSize)) == statedCrc(characters);
}

// Two for each choice but the third, in the order of the members.
const QStringList& crcWords()
{
    static const QStringList words{"start-0000", "start-ffff", "plain",     "inverted",
                                   "from-sid",   "from-soh",   "one-did",   "from-count",
                                   "from-data",  "low-first",  "high-first"};
    return words;
}

} // namespace

CrcVariant CrcVariant::at(std::size_t index)
{
    return {(index & 1) != 0, (index & 2) != 0, From(index / 8), (index & 4) != 0};
}

std::uint16_t CrcVariant::of(ByteView characters) const
{
    constexpr std::size_t countAt = 4;
    std::uint16_t crc = startsWithOnes ? 0xFFFF : 0;
    std::size_t first = 0;
    switch (from) {
    case From::Soh: break;
    case From::Sid: first = 1; break;
    case From::SidWithOneDid: crc = continuedCrc(crc, characters.subspan(1, 2)); [[fallthrough]];
    case From::Count: first = countAt; break;
    case From::Data: first = countAt + (characters[countAt] == 0 ? 2 : 1); break;
    }
    crc = continuedCrc(crc, characters.subspan(first)) ^ (isInverted ? 0xFFFF : 0);
    return isHighByteFirst ? std::uint16_t(crc << 8 | crc >> 8) : crc;
}

QString keyword(const CrcVariant& variant)
{
    const QStringList& words = crcWords();
    return QStringList{words[variant.startsWithOnes], words[2 + variant.isInverted],
                       words[4 + int(variant.from)], words[9 + variant.isHighByteFirst]}
        .join(',');
}

CrcVariant parseCrcVariant(const QString& text)
{
    static const QRegularExpression separator(R"([\s,;/]+)");
    CrcVariant variant;
    for (const QString& word : text.split(separator, Qt::SkipEmptyParts)) {
        const qsizetype index = typed::choice(word, crcWords());
        if (index < 2)
            variant.startsWithOnes = index == 1;
        else if (index < 4)
            variant.isInverted = index == 3;
        else if (index < 9)
            variant.from = CrcVariant::From(index - 4);
        else
            variant.isHighByteFirst = index == 10;
    }
    return variant;
}

arcnet::FrameStatus CrcLearner::check(ByteView characters) const
{
    using enum arcnet::FrameStatus;
    return !m_variant ? Unverified : fits(*m_variant, characters) ? Ok : BadCrc;
}

void CrcLearner::learnFrom(ByteView characters, bool wasAcknowledged)
{
    if (m_variant)
        return;
    const bool isNew = wasAcknowledged && m_seen.size() < packetsToGiveUp
        && std::ranges::count(m_seen, statedCrc(characters)) == 0;
    if (isNew)
        m_seen.push_back(statedCrc(characters));

    // A miss costs a vote, so that chance does not add up over the hours.
    for (std::size_t i = 0; i < m_votes.size(); ++i) {
        const int votes = fits(CrcVariant::at(i), characters) ? (isNew ? votesOfNewPacket : 1) : -1;
        m_votes[i] = std::clamp(m_votes[i] + votes, 0, 1000);
    }
    const auto* best = std::ranges::max_element(m_votes);
    if (*best >= votesNeeded && std::ranges::count(m_votes, *best) == 1)
        m_variant = CrcVariant::at(best - m_votes.begin());
}

bool CrcLearner::isBaffled() const
{
    return !m_variant && m_seen.size() == packetsToGiveUp && std::ranges::max(m_votes) < votesOfNewPacket;
}

} // namespace arcscope::line
