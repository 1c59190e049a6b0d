// Counts the packets that a pcapng says its capture dropped. It may say so twice: with the packet after each
// loss, and in a total for the interface.
#pragma once

#include <algorithm>
#include <cstdint>
#include <map>

namespace arcscope::trace {

class DeclaredDrops {
public:
    void beginSection() { m_interfaces.clear(); }

    void addPlaced(std::size_t interface, std::uint64_t packets)
    {
        m_interfaces[interface].placed += packets;
        m_placed += packets;
    }

    // Since the interface's capture began.
    void setTotal(std::size_t interface, std::uint64_t packets)
    {
        Counts& counts = m_interfaces[interface];
        m_unplaced -= counts.unplaced;
        counts.unplaced = packets - std::min(packets, counts.placed);
        m_unplaced += counts.unplaced;
    }

    std::uint64_t total() const { return m_placed + m_unplaced; }
    std::uint64_t unplaced() const { return m_unplaced; } // the file does not say when these were lost

private:
    struct Counts {
        std::uint64_t placed = 0;
        std::uint64_t unplaced = 0;
    };

    std::map<std::size_t, Counts> m_interfaces; // of this section
    std::uint64_t m_placed = 0;
    std::uint64_t m_unplaced = 0;
};

} // namespace arcscope::trace
