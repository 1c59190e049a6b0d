// Boils the parts of a message down to a key (FNV-1a). The keys never leave the program.
#pragma once

#include "core/base/bytes.h"

namespace arcscope::analysis {

class Fingerprint {
public:
    Fingerprint& add(std::uint64_t number)
    {
        m_value = (m_value ^ number) * 0x100000001B3;
        return *this;
    }

    Fingerprint& add(ByteView bytes)
    {
        for (const std::uint8_t byte : bytes)
            add(byte);
        return add(bytes.size());
    }

    std::uint64_t value() const { return m_value; }

private:
    std::uint64_t m_value = 0xCBF29CE484222325;
};

// A key's entry in a table of fixed size. Several keys share each entry.
template <typename Table>
auto& entryOf(Table& table, std::uint64_t key)
{
    return table[(key ^ key >> 32) % table.size()];
}

} // namespace arcscope::analysis
