// The bits of one transmission, and the frame that they spell.
#pragma once

#include "core/line/bits.h"
#include "core/line/frame.h"

namespace arcscope::line {

class Cells {
public:
    static constexpr int capacity = cellsOf(maxCharacters) + 64;

    void clear()
    {
        std::fill_n(m_words.begin(), m_last / 64 + 1, 0);
        m_last = 0;
    }

    // In rising order, and below the capacity.
    void set(int cell)
    {
        m_words[unsigned(cell) / 64] |= std::uint64_t(1) << unsigned(cell) % 64;
        m_last = cell;
    }

    // The same for many at once: those from a multiple of 64 on, of which `last` is the last that is set.
    void setWord(std::uint64_t word, int last)
    {
        m_words[unsigned(last) / 64] = word;
        m_last = last;
    }

    int last() const { return m_last; }

    // Whether they begin with the alert and the first character of some frame.
    bool hasOpening() const;

    // Fills in the kind, the destination, the length and the characters, and gives how many cells the frame
    // takes. Zero unless the cells begin with a whole frame. The CRC is not checked.
    int read(Frame& frame);

    // The same, as far as it can be told, for cells that read() has refused. Zero if the length is not known.
    int guess(Frame& frame) const;

    // Whether the first characters have a pulse where none can be, and all those that must be.
    bool isOverfull() const;

private:
    unsigned bitsAt(int cell, int count) const;
    std::uint8_t byteAt(std::size_t character, int shift = 0) const;
    std::optional<std::size_t> packetLength() const;

    std::array<std::uint64_t, capacity / 64 + 2> m_words{};
    int m_last = 0;
    std::array<std::uint8_t, maxCharacters> m_characters{};
};

} // namespace arcscope::line
