// The store's index. It knows blocks of neighbouring records rather than single ones: parsing a block again
// takes microseconds, and the index costs less than a byte a record.
// One thread adds to it while any number read.
#pragma once

#include "core/trace/parser.h"
#include "core/trace/segment.h"
#include "core/trace/snapshot.h"

#include <deque>
#include <mutex>
#include <vector>

namespace arcscope::trace {

struct Block {
    static constexpr std::uint32_t maxRows = 256;
    static constexpr std::size_t maxBytes = 64 << 10; // unless one record alone is longer

    // From this row on, records have this timeShift. A trace whose times are in order has none of these.
    struct Shift {
        Row row = 0;
        Duration amount{};
    };

    std::weak_ptr<const Segment> segment; // each snapshot holds its own
    Bookmark start;                       // of its first record, but with the size of the whole block
    Row firstRow = 0;
    std::uint32_t rows = 0;
    std::uint32_t packets = 0; // among those rows
    std::uint64_t packetsBefore = 0;
    RecordNumber lastNumber = 0;
    Timestamp latestSoFar; // in this block and all before it, so that it never falls
    std::vector<Shift> shifts;
};

class BlockIndex {
public:
    // Adds a block, or replaces the last one with a longer form of itself.
    void put(const Block& block)
    {
        const std::lock_guard lock(m_mutex);
        if (!m_blocks.empty() && m_blocks.back().firstRow == block.firstRow)
            m_blocks.back() = block;
        else
            m_blocks.push_back(block);
    }

    // Rotation has removed their files, and no snapshot holds them any more.
    void forgetClosedSegments()
    {
        const std::lock_guard lock(m_mutex);
        std::erase_if(m_blocks, [](const Block& block) { return block.segment.expired(); });
    }

    // The first block for which `isBefore` is false.
    template <class Predicate>
    std::optional<Block> find(Predicate isBefore) const
    {
        const std::lock_guard lock(m_mutex);
        const auto found = std::ranges::partition_point(m_blocks, isBefore);
        return found == m_blocks.end() ? std::nullopt : std::optional(*found);
    }

private:
    mutable std::mutex m_mutex;
    std::deque<Block> m_blocks;
};

} // namespace arcscope::trace
