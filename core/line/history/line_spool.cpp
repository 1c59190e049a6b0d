#include "core/line/history/line_spool.h"

#include "core/trace/capture_folder.h"

#include <cstring>

namespace arcscope::line {

namespace {

constexpr std::size_t spoolChunkBytes = 65'536;

static_assert(std::is_trivially_copyable_v<SeenFrame>);

} // namespace

bool LineSpool::begin(const SampleInfo& info)
{
    const std::lock_guard lock(m_mutex);
    if (m_hasBegun)
        return false;
    m_info = info;
    m_hasBegun = true;
    return true;
}

void LineSpool::sawEdges(Edges edges, Tick first, Tick end, Duration origin)
{
    const std::lock_guard lock(m_mutex);
    if (first != m_end || (!m_edges.chunks.empty() && origin != m_edges.chunks.back().origin))
        flush(m_edges);
    m_end = end;
    Bytes& pending = m_edges.pending;
    bool level = edges.level;
    for (std::span<const Tick> rest = edges.ticks; !m_isFull;) {
        if (pending.empty()) {
            m_edges.chunks.push_back(
                {.from = timeOf(origin, first), .origin = origin, .first = first, .level = level});
            m_lastEdge = first;
            pending.push_back(0); // so that a chunk without edges is not taken for none
        }
        const std::span<const Tick> part = rest.first(std::min(rest.size(), spoolChunkBytes / 8));
        rest = rest.subspan(part.size());
        for (const Tick tick : part) {
            auto run = std::uint64_t(tick - std::exchange(m_lastEdge, tick));
            for (; run >= 0x80; run >>= 7)
                pending.push_back(std::uint8_t(run | 0x80));
            pending.push_back(std::uint8_t(run));
        }
        level = level != (part.size() % 2 == 1);
        first = rest.empty() ? end : m_lastEdge;
        m_edges.chunks.back().to = timeOf(origin, first);
        if (pending.size() >= spoolChunkBytes)
            flush(m_edges);
        if (rest.empty())
            return;
    }
}

void LineSpool::sawFrame(const Frame& frame)
{
    const std::lock_guard lock(m_mutex);
    if (m_isFull)
        return;
    const SeenFrame seen = seenFrame(frame);
    Bytes& pending = m_frames.pending;
    if (pending.empty())
        m_frames.chunks.push_back(
            {seen.start, m_frames.chunks.empty() ? seen.start : m_frames.chunks.back().to});
    m_frames.chunks.back().to = std::max(m_frames.chunks.back().to, seen.end());
    pending.resize(pending.size() + sizeof seen);
    std::memcpy(pending.data() + pending.size() - sizeof seen, &seen, sizeof seen);
    m_reached = std::max(m_reached, seen.start);
    if (pending.size() >= spoolChunkBytes)
        flush(m_frames);
}

void LineSpool::reached(Duration time)
{
    const std::lock_guard lock(m_mutex);
    if (!m_isFull)
        m_reached = std::max(m_reached, Timestamp(time));
}

// What cannot be written stays in memory, and is the last that is taken.
void LineSpool::flush(Stream& stream)
{
    if (stream.pending.empty() || m_isFull)
        return;
    constexpr std::size_t maxChunks = 1 << 17;
    m_isFull = m_size + stream.pending.size() > m_maxBytes || stream.chunks.size() >= maxChunks;
    if (m_isFull)
        return;
    try {
        if (!m_file)
            m_file = std::make_unique<platform::File>(trace::createScratchFolder(),
                                                      platform::File::Access::Scratch);
        m_file->write(stream.pending);
    } catch (const Error&) {
        m_isFull = true;
        return;
    }
    stream.chunks.back().offset = std::exchange(m_size, m_size + stream.pending.size());
    stream.chunks.back().size = stream.pending.size();
    stream.pending.clear();
}

std::optional<std::pair<Timestamp, Timestamp>> LineSpool::extent() const
{
    const std::lock_guard lock(m_mutex);
    if (m_edges.chunks.empty())
        return std::nullopt;
    return std::pair(m_edges.chunks.front().from, m_reached);
}

std::vector<std::pair<LineSpool::Chunk, Bytes>> LineSpool::read(const Stream& stream, Timestamp from,
                                                                Timestamp to, std::size_t byteLimit) const
{
    const std::lock_guard lock(m_mutex);
    std::vector<std::pair<Chunk, Bytes>> found;
    std::size_t total = 0;
    for (auto chunk = std::ranges::lower_bound(stream.chunks, from, {}, &Chunk::to);
         chunk != stream.chunks.end() && chunk->from <= to && total < byteLimit + 2 * spoolChunkBytes;
         ++chunk) {
        Bytes bytes = chunk->size == 0 ? stream.pending : Bytes(chunk->size);
        if (chunk->size > 0)
            bytes.resize(m_file->readAt(chunk->offset, bytes));
        total += bytes.size();
        found.emplace_back(*chunk, std::move(bytes));
    }
    return found;
}

std::vector<SeenFrame> LineSpool::frames(Timestamp from, Timestamp to, std::size_t most) const
{
    std::vector<SeenFrame> found;
    for (const auto& [chunk, bytes] : read(m_frames, from, to, most * sizeof(SeenFrame))) {
        for (std::size_t at = 0; at + sizeof(SeenFrame) <= bytes.size() && found.size() < most;
             at += sizeof(SeenFrame)) {
            SeenFrame frame;
            std::memcpy(&frame, bytes.data() + at, sizeof frame);
            if (frame.end() >= from && frame.start <= to)
                found.push_back(frame);
        }
    }
    return found;
}

std::vector<Waveform> LineSpool::waveforms(Timestamp from, Timestamp to, std::size_t edgeLimit) const
{
    std::vector<Waveform> found;
    for (const auto& [chunk, bytes] : read(m_edges, from, to, edgeLimit)) {
        if (found.empty() || found.back().end() != chunk.from)
            found.push_back({.start = std::max(chunk.from, from), .level = chunk.level});
        Waveform& waveform = found.back();
        waveform.length = timeBetween(waveform.start, std::min(chunk.to, to));
        Tick tick = chunk.first;
        for (std::size_t at = 1, shift = 0; at < bytes.size(); ++at) {
            tick += Tick(bytes[at] & 0x7F) << shift;
            shift = bytes[at] & 0x80 ? shift + 7 : 0;
            if (shift > 0)
                continue;
            if (const Timestamp time = timeOf(chunk.origin, tick); time < from)
                waveform.level = !waveform.level;
            else if (time <= to)
                waveform.edges.push_back(timeBetween(waveform.start, time).count());
        }
    }
    return found;
}

} // namespace arcscope::line
