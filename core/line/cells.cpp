#include "core/line/cells.h"

#include <bit>

namespace arcscope::line {

namespace {

constexpr int openingCells = cellsOf(1);

constexpr unsigned openingOf(std::uint8_t firstCharacter)
{
    return (unsigned(firstCharacter) << leadInCells | leadIn) << alertCells | ((1U << alertCells) - 1);
}

} // namespace

unsigned Cells::bitsAt(int cell, int count) const
{
    const std::size_t word = unsigned(cell) / 64;
    const unsigned shift = unsigned(cell) % 64;
    return (m_words[word] >> shift | m_words[word + 1] << 1 << (63 - shift)) & ((1U << count) - 1);
}

std::uint8_t Cells::byteAt(std::size_t character, int shift) const
{
    return bitsAt(cellsOf(character) + leadInCells - shift, 8);
}

// The count is 256 less the length. A long packet has a zero, and then 512 less the length.
std::optional<std::size_t> Cells::packetLength() const
{
    if (const std::uint8_t count = byteAt(4); count != 0)
        return 256 - count <= int(arcnet::longestShortPacket) ? std::optional(256 - count) : std::nullopt;
    return byteAt(5) != 0 ? std::optional(512 - byteAt(5)) : std::nullopt;
}

bool Cells::hasOpening() const
{
    return std::ranges::count(firstCharacters, bitsAt(0, openingCells), openingOf) > 0;
}

int Cells::read(Frame& frame)
{
    const auto* first = std::ranges::find(firstCharacters, bitsAt(0, openingCells), openingOf);
    if (first == firstCharacters.end())
        return 0;
    const auto kind = FrameKind(first - firstCharacters.begin());
    const std::optional<std::size_t> length = kind == FrameKind::Packet ? packetLength() : 0;
    if (!length)
        return 0;

    const std::size_t count = charactersIn(kind, *length);
    for (std::size_t i = 0; i < count; ++i) {
        const unsigned character = bitsAt(cellsOf(i), characterCells);
        if (character % (1U << leadInCells) != leadIn)
            return 0;
        m_characters[i] = std::uint8_t(character >> leadInCells);
    }
    const std::size_t destination = kind == FrameKind::Packet ? 2 : 1;
    if (count > 1 && m_characters[destination] != m_characters[destination + 1])
        return 0;

    frame.kind = kind;
    frame.destination = arcnet::NodeId(count > 1 ? m_characters[destination] : 0);
    frame.length = std::uint16_t(*length);
    frame.characters = ByteView(m_characters).first(kind == FrameKind::Packet ? count : 0);
    return cellsOf(count);
}

bool Cells::isOverfull() const
{
    constexpr std::size_t characters = 3;
    bool hasMore = false;
    bool lacksSome = bitsAt(0, alertCells) != (1U << alertCells) - 1;
    for (std::size_t i = 0; i < characters && cellsOf(i) < m_last; ++i) {
        const unsigned seen = bitsAt(cellsOf(i), leadInCells);
        hasMore |= (seen & ~leadIn) != 0;
        lacksSome |= (seen & leadIn) != leadIn;
    }
    return hasMore && !lacksSome;
}

// The nearest opening decides, among those whose frame is about as long. Its first pulse may be missing.
int Cells::guess(Frame& frame) const
{
    constexpr int maxWrongCells = 2;
    int fewest = maxWrongCells + 1;
    int shift = 0;
    for (const int missing : {0, 1}) {
        for (std::size_t i = 0; i < firstCharacters.size(); ++i) {
            const auto kind = FrameKind(i);
            const unsigned seen = bitsAt(0, openingCells - missing) << missing;
            const int wrong = std::popcount(seen ^ openingOf(firstCharacters[i]));
            const int over = m_last + missing - cellsOf(charactersIn(kind, 1));
            const bool fits = over >= -characterCells && (over <= 0 || kind == FrameKind::Packet);
            if (const int cost = wrong + (fits ? 0 : maxWrongCells); cost < fewest) {
                fewest = cost;
                shift = missing;
                frame.kind = kind;
            }
        }
    }
    if (fewest > maxWrongCells)
        return 0;

    const std::size_t destination = frame.kind == FrameKind::Packet ? 2 : 1;
    if (charactersIn(frame.kind, 1) > 1 && byteAt(destination, shift) == byteAt(destination + 1, shift))
        frame.destination = arcnet::NodeId(byteAt(destination, shift));
    const std::size_t length = frame.kind == FrameKind::Packet && shift == 0 ? packetLength().value_or(0) : 0;
    const int cells = cellsOf(charactersIn(frame.kind, length)) - shift;
    if (m_last >= cells || m_last < cells - characterCells)
        return 0;
    frame.length = std::uint16_t(length);
    return cells;
}

} // namespace arcscope::line
