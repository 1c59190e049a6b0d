#include "core/measure/time_buckets.h"

#include <algorithm>

namespace arcscope::measure {

namespace {

qint64 bucketIndex(Timestamp time, int level)
{
    return (time.time_since_epoch() / TimeBuckets::finestWidth) >> level;
}

} // namespace

Bucket& TimeBuckets::makeBucketAt(Timestamp time)
{
    qint64 index = bucketIndex(time, m_level);
    if (m_buckets.empty())
        m_first = index;
    while (std::max(index + 1, m_first + std::ssize(m_buckets)) - std::min(index, m_first) > m_capacity) {
        coarsen();
        index >>= 1;
    }
    for (; m_first > index; --m_first)
        m_buckets.emplace_front();
    if (index - m_first >= std::ssize(m_buckets))
        m_buckets.resize(index - m_first + 1);

    const Duration width = finestWidth * (qint64(1) << m_level);
    const qint64 last = m_first + std::ssize(m_buckets) - 1;
    m_lastFrom = Timestamp(width * std::max<qint64>(last, 0));
    m_lastTo = last < 0 ? m_lastFrom : laterBy(m_lastFrom, width);
    return m_buckets[index - m_first];
}

void TimeBuckets::coarsen()
{
    const qint64 first = m_first >> 1;
    std::deque<Bucket> merged(((m_first + std::ssize(m_buckets) - 1) >> 1) - first + 1);
    for (qint64 i = 0; i < std::ssize(m_buckets); ++i)
        merged[((m_first + i) >> 1) - first] += m_buckets[i];
    m_buckets = std::move(merged);
    m_first = first;
    ++m_level;
}

BucketSeries TimeBuckets::series(Timestamp from, Timestamp to, int maxBuckets) const
{
    to = std::max(from, to);
    int level = m_level;
    while (bucketIndex(to, level) - bucketIndex(from, level) >= std::max(maxBuckets, 2))
        ++level;

    const qint64 first = bucketIndex(from, level);
    const qint64 count = bucketIndex(to, level) - first + 1;
    const Duration width = finestWidth * (qint64(1) << level);
    BucketSeries result{Timestamp(width * first), width, std::vector<Bucket>(count)};

    const int shift = level - m_level;
    const qint64 end = std::min((first + count) << shift, m_first + std::ssize(m_buckets));
    for (qint64 index = std::max(first << shift, m_first); index < end; ++index)
        result.buckets[(index >> shift) - first] += m_buckets[index - m_first];
    return result;
}

} // namespace arcscope::measure
