#include "core/filter/parallel_matcher.h"

namespace arcscope::filter {

struct ParallelMatcher::Batch {
    static constexpr std::size_t maxRecords = 4096;
    static constexpr std::size_t usualBytes = 512 << 10;

    explicit Batch(const Filter& filter)
        : matcher(filter)
    {
    }

    // The copies stand one after another in `bytes`, which may move until the batch is full.
    void add(const trace::Record& record, const decode::FrameContext& context)
    {
        entries[count].record = record;
        entries[count++].context = context;
        bytes.insert(bytes.end(), record.frame.begin(), record.frame.end());
        if (!record.comment.empty())
            bytes.insert(bytes.end(), record.comment.begin(), record.comment.end());
    }

    void judge()
    {
        const std::uint8_t* copy = bytes.data();
        for (Judged& entry : std::span(entries).first(count)) {
            trace::Record& record = entry.record;
            record.frame = {copy, record.frame.size()};
            copy += record.frame.size();
            record.comment = {reinterpret_cast<const char*>(copy), record.comment.size()};
            copy += record.comment.size();
            entry.matches = matcher.matches(record, entry.context);
        }
    }

    Matcher matcher;
    std::vector<Judged> entries{maxRecords};
    std::size_t count = 0;
    Bytes bytes;
    std::future<void> judged; // last, so that its thread ends before the rest is destroyed
};

ParallelMatcher::ParallelMatcher(Filter filter, Source source)
    : m_filter(std::move(filter))
    , m_source(std::move(source))
{
}

ParallelMatcher::~ParallelMatcher() = default;

const ParallelMatcher::Judged* ParallelMatcher::next()
{
    while (!m_current || m_given == m_current->count) {
        // Reading takes about a quarter of the work, so more threads would only wait.
        constexpr std::size_t batchesUnderWay = 4;
        while (!m_ended && m_underWay.size() < batchesUnderWay)
            launch(m_current ? std::move(m_current) : std::make_unique<Batch>(m_filter));
        if (m_underWay.empty() && m_failure)
            std::rethrow_exception(m_failure);
        if (m_underWay.empty())
            return nullptr;
        m_current = std::move(m_underWay.front());
        m_underWay.pop_front();
        m_current->judged.get();
        m_given = 0;
    }
    return &m_current->entries[m_given++];
}

void ParallelMatcher::launch(std::unique_ptr<Batch> batch)
{
    batch->count = 0;
    batch->bytes.clear();
    try {
        while (!m_ended && batch->count < Batch::maxRecords && batch->bytes.size() < Batch::usualBytes) {
            const auto [record, context] = m_source();
            m_ended = !record;
            if (record)
                batch->add(*record, *context);
        }
    } catch (...) {
        m_failure = std::current_exception();
        m_ended = true;
    }
    batch->judged = std::async(std::launch::async, &Batch::judge, batch.get());
    m_underWay.push_back(std::move(batch));
}

} // namespace arcscope::filter
