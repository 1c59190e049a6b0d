// Numbers in network byte order, for building packets and taking them apart.
#pragma once

#include "core/base/bytes.h"

namespace arcscope::encode::wire {

inline void append(Bytes& bytes, ByteView more)
{
    for (const std::uint8_t byte : more)
        bytes.push_back(byte);
}

inline void appendNumber(Bytes& bytes, std::uint32_t value, std::size_t size)
{
    while (size-- > 0)
        bytes.push_back(std::uint8_t(value >> (8 * size)));
}

// Reading past the end gives nothing and makes ok() false, so a parser checks once, when it is done.
class Reader {
public:
    explicit Reader(ByteView bytes)
        : m_rest(bytes)
    {
    }

    ByteView take(std::size_t size)
    {
        if (size > m_rest.size()) {
            m_ok = false;
            m_rest = {};
            return {};
        }
        const ByteView taken = m_rest.first(size);
        m_rest = m_rest.subspan(size);
        return taken;
    }

    std::uint32_t number(std::size_t size)
    {
        std::uint32_t value = 0;
        for (const std::uint8_t part : take(size))
            value = value << 8 | part;
        return value;
    }

    std::uint8_t byte() { return std::uint8_t(number(1)); }
    ByteView rest() const { return m_rest; }
    bool atEnd() const { return m_rest.empty(); }
    bool ok() const { return m_ok; }

private:
    ByteView m_rest;
    bool m_ok = true;
};

} // namespace arcscope::encode::wire
