#include "core/line/records/snippet_keeper.h"

#include "core/line/records/snippet.h"

namespace arcscope::line {

namespace {

constexpr int marginCells = 300; // takes in the frame before and the one after, even after a timeout
constexpr double bytesOfRecord = 120;
constexpr double largestUsualRecord = 20'000;
constexpr std::size_t maxWanted = 256;

} // namespace

SnippetKeeper::SnippetKeeper(RecordWriter& writer, const SampleInfo& info, arcnet::DataRate rate)
    : m_writer(writer)
    , m_info(info)
    , m_margin(marginCells * bitTime(rate))
{
}

void SnippetKeeper::addEdges(Edges edges, Tick first, Tick end, Duration origin)
{
    if (first != m_end || origin != m_origin) { // after a gap
        m_edges.clear();
        m_wanted.clear();
        m_origin = origin;
        m_first = first;
    }
    if (m_edges.empty())
        m_level = edges.level;
    m_edges.insert(m_edges.end(), edges.ticks.begin(), edges.ticks.end());
    m_end = end;
}

void SnippetKeeper::keepAround(const Frame& frame)
{
    if (m_wanted.size() == maxWanted || !m_bytes.has(largestUsualRecord, m_writer.now()))
        return;
    const Wanted wanted{tickAt(frame.start - m_margin), tickAt(frame.end + m_margin)};
    if (m_wanted.empty() || wanted.from > m_wanted.back().to)
        m_wanted.push_back(wanted);
    else if (m_wanted.back().to - m_wanted.back().from < tickAt(m_origin + 30 * m_margin))
        m_wanted.back().to = std::max(m_wanted.back().to, wanted.to);
    else if (wanted.to > m_wanted.back().to)
        m_wanted.push_back({m_wanted.back().to, wanted.to});
}

void SnippetKeeper::write(bool isLast)
{
    const Tick now = tickAt(m_writer.now() - m_margin);
    for (; !m_wanted.empty() && (isLast || m_wanted.front().to < now); m_wanted.pop_front())
        writeOne(m_wanted.front());

    const Tick needed = std::min(m_wanted.empty() ? now : m_wanted.front().from, now);
    if (needed <= m_first)
        return;
    const auto kept = std::ranges::lower_bound(m_edges, needed);
    m_level = m_level != ((kept - m_edges.begin()) % 2 == 1);
    m_edges.erase(m_edges.begin(), kept);
    m_first = needed;
}

void SnippetKeeper::writeOne(Wanted wanted)
{
    const Tick from = std::max(wanted.from, m_first);
    const auto first = std::ranges::lower_bound(m_edges, from);
    const auto end = std::ranges::lower_bound(m_edges, wanted.to);
    if (end <= first || std::size_t(end - first) > maxSnippetEdges)
        return;
    Snippet snippet{
        m_level != ((first - m_edges.begin()) % 2 == 1), {first, end}, std::min(wanted.to, m_end) - from};
    for (Tick& edge : snippet.edges)
        edge -= from;

    const trace::event::Samples samples{m_writer.now() - m_origin - m_info.timeOf(from),
                                        std::llround(m_info.ticksPerSecond), snippet.level,
                                        packRuns(snippet)};
    if (m_bytes.take(bytesOfRecord + 2 * double(samples.runs.size()), m_writer.now()))
        m_writer.write(samples);
}

} // namespace arcscope::line
