#include "core/trace/snapshot.h"

#include "core/trace/block_index.h"

#include <list>

namespace arcscope::trace {

namespace {

// A block in memory. It has fewer records than rows when the file has shrunk or changed.
struct LoadedBlock {
    Row firstRow = 0;
    Row endRow = 0;
    Bytes bytes;
    std::vector<Record> records;
    std::list<std::string> comments;

    bool covers(Row row) const { return row >= firstRow && row < endRow; }
    const Record* at(Row row) const
    {
        return row - firstRow < records.size() ? &records[row - firstRow] : nullptr;
    }

    void load(const Block& block)
    {
        firstRow = block.firstRow;
        endRow = block.firstRow + block.rows;
        records.clear();
        comments.clear();
        bytes.resize(block.start.size);
        bytes.resize(block.segment.lock()->readAt(block.start.offset, bytes));
        try {
            parse(block);
        } catch (const Damage&) {
            // The rows from here on stay unreadable.
        }
        if (!records.empty() && records.front().time != block.start.time)
            records.clear(); // another trace has taken the file's place
    }

    void parse(const Block& block)
    {
        Parser parser(block.start);
        auto nextShift = block.shifts.begin();
        Duration shift{};
        for (ByteView rest = bytes; records.size() < block.rows;) {
            const Step step = parser.parse(rest);
            if (step.kind == Step::Kind::NeedMore)
                return;
            rest = rest.subspan(step.size);
            if (step.kind != Step::Kind::Record)
                continue;
            if (nextShift != block.shifts.end() && nextShift->row == firstRow + records.size())
                shift = (nextShift++)->amount;
            Record& record = records.emplace_back(parser.record());
            record.timeShift = shift;
            if (!record.comment.empty())
                record.comment = comments.emplace_back(record.comment);
        }
    }
};

// The first row for which `isReached` is true, from the start of a block on.
template <class Predicate>
Row searchFrom(Cursor& cursor, const std::optional<Block>& block, Predicate isReached)
{
    const Snapshot& snapshot = cursor.snapshot();
    if (!block)
        return snapshot.endRow;
    const Row end = std::min(snapshot.endRow, block->firstRow + block->rows);
    for (Row row = std::max(block->firstRow, snapshot.firstRow); row < end; ++row) {
        if (const Record* record = cursor.at(row); !record || isReached(*record))
            return row;
    }
    return std::max(end, snapshot.firstRow);
}

} // namespace

class Cursor::Cache {
public:
    enum class Use { Browsing, Scanning };

    const Record* at(const BlockIndex& index, Row row, Use use)
    {
        if (m_blocks.empty() || !m_blocks.front().covers(row))
            bringToFront(index, row, use);
        return m_blocks.front().at(row);
    }

private:
    void bringToFront(const BlockIndex& index, Row row, Use use)
    {
        constexpr std::size_t capacity = 96; // a screenful of rows that a filter took from all over
        auto slot =
            std::ranges::find_if(m_blocks, [&](const LoadedBlock& loaded) { return loaded.covers(row); });
        if (slot == m_blocks.end()) {
            // A scan never comes back, so one slot does for it.
            const bool reuse = m_blocks.size() >= (use == Use::Scanning ? 1 : capacity);
            slot = reuse ? std::prev(m_blocks.end()) : m_blocks.emplace(m_blocks.end());
            slot->load(
                index.find([&](const Block& block) { return block.firstRow + block.rows <= row; }).value());
        }
        m_blocks.splice(m_blocks.begin(), m_blocks, slot);
    }

    std::list<LoadedBlock> m_blocks; // the most recently used first
};

Cursor::Cursor(Snapshot snapshot)
    : m_snapshot(std::move(snapshot))
    , m_position(m_snapshot.firstRow)
    , m_cache(std::make_unique<Cache>())
{
}

Cursor::Cursor(Cursor&&) noexcept = default;
Cursor& Cursor::operator=(Cursor&&) noexcept = default;
Cursor::~Cursor() = default;

void Cursor::setSnapshot(Snapshot snapshot)
{
    if (snapshot.index == m_snapshot.index)
        m_snapshot = std::move(snapshot);
    else
        *this = Cursor(std::move(snapshot));
}

const Record* Cursor::at(Row row)
{
    if (row < m_snapshot.firstRow || row >= m_snapshot.endRow)
        return nullptr;
    return withComment(m_cache->at(*m_snapshot.index, row, Cache::Use::Browsing));
}

const Record* Cursor::next()
{
    m_position = std::max(m_position, m_snapshot.firstRow);
    while (m_position < m_snapshot.endRow) {
        if (const Record* record = m_cache->at(*m_snapshot.index, m_position++, Cache::Use::Scanning))
            return withComment(record);
    }
    return nullptr;
}

const Record* Cursor::withComment(const Record* record)
{
    if (!m_snapshot.comments || !record) [[likely]]
        return record;
    const auto found = m_snapshot.comments->find({record->number, record->time});
    if (found == m_snapshot.comments->end())
        return record;
    m_commented = *record;
    m_commented.comment = found->second;
    return &m_commented;
}

Row Cursor::findTime(Timestamp time)
{
    if (m_snapshot.empty())
        return m_snapshot.endRow;
    return searchFrom(*this,
                      m_snapshot.index->find([&](const Block& block) { return block.latestSoFar < time; }),
                      [&](const Record& record) { return record.orderedTime() >= time; });
}

Row Cursor::packetsBack(Row row, std::uint64_t packets)
{
    row = std::min(row, m_snapshot.endRow);
    if (row <= m_snapshot.firstRow)
        return m_snapshot.firstRow;
    const Block last =
        m_snapshot.index->find([&](const Block& block) { return block.firstRow + block.rows < row; }).value();
    std::uint64_t before = last.packetsBefore;
    for (Row each = last.firstRow; each < row; ++each) {
        if (const Record* record = at(each); record && record->isPacket())
            ++before;
    }
    if (before < packets)
        return m_snapshot.firstRow;

    const std::uint64_t sought = before - packets;
    const std::optional<Block> holder = m_snapshot.index->find(
        [&](const Block& block) { return block.packetsBefore + block.packets <= sought; });
    std::uint64_t passed = holder ? holder->packetsBefore : 0;
    return std::min(row, searchFrom(*this, holder, [&](const Record& record) {
                        return record.isPacket() && passed++ >= sought;
                    }));
}

Row Cursor::findNumber(RecordNumber number)
{
    if (m_snapshot.empty())
        return m_snapshot.endRow;
    return searchFrom(*this,
                      m_snapshot.index->find([&](const Block& block) { return block.lastNumber < number; }),
                      [&](const Record& record) { return record.number >= number; });
}

} // namespace arcscope::trace
