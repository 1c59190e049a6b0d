#include "core/line/history/excerpt.h"

#include "core/line/bits.h"

namespace arcscope::line {

namespace {

using Detail = Excerpt::Detail;

constexpr int longestFrameCells = 3 * burstCells; // bursts that overlap
constexpr int shortestGapCells = 70;              // an ACK and two turnarounds need more
constexpr trace::Row maxRowsAfter = 200'000;
constexpr trace::Row manyRows = 50'000;
constexpr trace::Row maxRowsRead = 3'000'000;
constexpr std::size_t maxFrames = 40'000;
constexpr std::size_t maxEdges = 500'000;

Detail detailFor(double cellsInColumn)
{
    return cellsInColumn <= 3 ? Detail::Bits
        : cellsInColumn <= 16 ? Detail::Waveform
        : cellsInColumn <= 64 ? Detail::Frames
                              : Detail::Sums;
}

// The search for the nodes leaves no ID out, so nothing can lie between these two.
bool invitesNextId(const SeenFrame& frame, const SeenFrame& next)
{
    return frame.kind == FrameKind::Token && next.kind == FrameKind::Token && frame.sender == next.sender
        && next.destination == frame.destination.next();
}

class ExcerptReader {
public:
    ExcerptReader(const LineSources& sources, Interval time, int columns)
        : m_sources(sources)
        , m_columns(std::clamp(columns, 1, 8192))
        , m_cell(bitTime(sources.history->settings().rate.value_or(arcnet::DataRate::Kbit2500)))
        , m_around{laterBy(time.from, -longestFrameCells * m_cell),
                   laterBy(time.to, longestFrameCells * m_cell)}
        , m_excerpt{time, detailFor(toSeconds(time.length()) / toSeconds(m_cell) / m_columns)}
    {
    }

    Excerpt read(const std::stop_token& stop)
    {
        readRecords(stop);
        if (const auto extent = m_sources.spool ? m_sources.spool->extent() : std::nullopt)
            readSpool({extent->first, extent->second});
        if (m_excerpt.detail >= Detail::Frames) {
            std::ranges::stable_sort(m_excerpt.frames, {}, &SeenFrame::start);
            joinComplete();
            findHolds();
        }
        if (m_excerpt.detail == Detail::Bits) {
            for (const Waveform& waveform : m_excerpt.waveforms)
                markWaveform(waveform, m_coding, m_sources.history->crc(), m_excerpt.time.from,
                             m_excerpt.time.to, m_excerpt.marks);
        }
        return std::move(m_excerpt);
    }

private:
    void readRecords(const std::stop_token& stop)
    {
        const LineHistory& history = *m_sources.history;
        const Interval time = m_excerpt.time;
        const Standing standing = history.standingBefore(m_around.from);
        trace::Cursor cursor(m_sources.snapshot);
        const trace::Row first = cursor.findTime(standing.time);
        const trace::Row end = std::max(first, cursor.findTime(time.to));
        const bool isFineEnough = time.length() / history.activity().width() >= m_columns / 2;
        if (end - first > (isFineEnough ? manyRows : maxRowsRead)) {
            m_excerpt.activity = history.activity();
            m_excerpt.detail = Detail::Sums;
            return;
        }

        // Columns keep their places while the picture moves, so that it does not shimmer.
        const Duration width = std::max(time.length() / m_columns, 1ns);
        const Timestamp start =
            laterBy(time.from, -(timeBetween(m_sources.snapshot.earliest, time.from) % width));
        ActivityReader reader(Activity(start, width, m_columns + 2), standing);
        m_coding = standing.coding;
        cursor.seek(first);
        while (const trace::Record* record = cursor.next()) {
            if (stop.stop_requested() || record->orderedTime() > laterBy(time.to, history.longestDelay())
                || cursor.position() > end + maxRowsAfter)
                break;
            const std::optional<trace::Event> event = trace::eventIn(*record);
            const std::optional<SeenFrame> frame = reader.add(*record, event ? &*event : nullptr);
            if (record->orderedTime() <= time.to)
                m_coding = reader.standing().coding;
            if (frame && m_excerpt.detail >= Detail::Frames)
                keep(*frame);
            else if (event && m_excerpt.detail >= Detail::Frames)
                addDetails(record->orderedTime(), *event);
        }
        reader.advanceTo(std::min(time.to, m_sources.snapshot.latest));
        m_excerpt.activity = std::move(reader.activity());
    }

    void keep(const SeenFrame& frame)
    {
        if (frame.end() >= m_around.from && frame.start <= m_around.to && m_excerpt.frames.size() < maxFrames)
            m_excerpt.frames.push_back(frame);
    }

    void addDetails(Timestamp time, const trace::Event& event)
    {
        const auto* listed = event.as<trace::event::Frames>();
        if (listed && !listed->list.empty() && m_complete.size() < maxFrames) {
            const std::vector<SeenFrame> frames = framesIn(*listed, time);
            for (const SeenFrame& frame : frames)
                keep(frame);
            if (m_excerpt.frames.size() < maxFrames)
                m_complete.push_back({frames.front().start, frames.back().end()});
        }
        const auto* samples = event.as<trace::event::Samples>();
        if (!samples || m_excerpt.detail < Detail::Waveform || m_edges >= maxEdges)
            return;
        std::optional<Waveform> waveform = waveformIn(*samples, time);
        if (waveform && waveform->end() >= m_excerpt.time.from && waveform->start <= m_excerpt.time.to) {
            m_edges += waveform->edges.size() + 100;
            m_excerpt.waveforms.push_back(std::move(*waveform));
        }
    }

    // Its frames take the place of the trace's, which only give them their records.
    void readSpool(Interval extent)
    {
        m_excerpt.sampled = {extent};
        const Interval time{std::max(m_around.from, extent.from), std::min(m_around.to, extent.to)};
        if (m_excerpt.detail == Detail::Sums || time.to < time.from)
            return;
        std::vector<SeenFrame> frames = m_sources.spool->frames(time.from, time.to, maxFrames);
        const Timestamp end = frames.size() == maxFrames ? frames.back().start : extent.to;
        const std::size_t spooled = frames.size();
        for (const SeenFrame& stored : m_excerpt.frames) {
            const std::span own = std::span(frames).first(spooled);
            const auto same =
                std::ranges::lower_bound(own, laterBy(stored.start, -2 * m_cell), {}, &SeenFrame::start);
            if (same != own.end() && same->start <= laterBy(stored.start, 2 * m_cell))
                same->record = stored.record;
            else if (stored.start > end)
                frames.push_back(stored);
        }
        m_excerpt.frames = std::move(frames);
        m_complete.push_back({extent.from, end});
        if (m_excerpt.detail < Detail::Waveform)
            return;
        std::vector<Waveform> waveforms = m_sources.spool->waveforms(time.from, m_around.to, maxEdges);
        if (!waveforms.empty()) {
            const Timestamp last = waveforms.back().end();
            std::erase_if(m_excerpt.waveforms, [last](const Waveform& each) { return each.start < last; });
            m_excerpt.waveforms.insert(m_excerpt.waveforms.begin(), waveforms.begin(), waveforms.end());
        }
    }

    // Works out where no frame can be missing, and so where some can.
    void joinComplete()
    {
        const std::vector<SeenFrame>& frames = m_excerpt.frames;
        for (std::size_t i = 0; i < frames.size(); ++i) {
            const bool isJoined = i + 1 < frames.size()
                && (timeBetween(frames[i].end(), frames[i + 1].start) < shortestGapCells * m_cell
                    || invitesNextId(frames[i], frames[i + 1]));
            m_complete.push_back(
                {frames[i].start, std::max(frames[i].end(), frames[i + (isJoined ? 1 : 0)].start)});
        }
        std::ranges::sort(m_complete, {}, &Interval::from);
        Timestamp reached = std::max(m_excerpt.time.from, m_sources.snapshot.earliest);
        const Timestamp end = std::min(m_excerpt.time.to, m_sources.snapshot.latest);
        m_complete.push_back({end, end});
        for (const Interval& complete : m_complete) {
            if (std::min(complete.from, end) > reached)
                m_excerpt.folded.push_back({reached, std::min(complete.from, end)});
            reached = std::max(reached, complete.to);
        }
    }

    bool isFolded(Timestamp from, Timestamp to) const
    {
        const auto folded = std::ranges::upper_bound(m_excerpt.folded, from, {}, &Interval::to);
        return folded != m_excerpt.folded.end() && folded->from < to;
    }

    // A node holds the token from the end of its invitation to the end of its own last frame.
    void findHolds()
    {
        std::vector<Excerpt::Hold>& holds = m_excerpt.holds;
        bool isHeld = false;
        SeenFrame* before = nullptr;
        for (SeenFrame& frame : m_excerpt.frames) {
            const bool follows = before && !isFolded(before->end(), frame.start);
            const bool wasInvited = follows && before->kind == FrameKind::Token
                && before->destination == frame.sender && before->sender != frame.sender;
            isHeld = isHeld && follows;

            // The lists of frames do not say which invitations went unanswered.
            if (follows && before->isIntact() && invitesNextId(*before, frame) && !frame.sender.isBroadcast())
                before->isUnanswered = true;
            if (frame.lane().isBroadcast()) {
                isHeld = false;
            } else if (isHeld && (isReply(frame.kind) || holds.back().node == frame.sender)) {
                holds.back().time.to = frame.end();
            } else if (!isReply(frame.kind)) {
                holds.push_back({frame.sender, {wasInvited ? before->end() : frame.start, frame.end()}});
                isHeld = true;
            }
            before = &frame;
        }
    }

    const LineSources& m_sources;
    int m_columns;
    Duration m_cell;
    Interval m_around; // it takes in the whole of each frame that reaches into the excerpt
    Excerpt m_excerpt;
    Coding m_coding;
    std::vector<Interval> m_complete;
    std::size_t m_edges = 0;
};

} // namespace

Excerpt readExcerpt(const LineSources& sources, Interval time, int columns, const std::stop_token& stop)
{
    return ExcerptReader(sources, time, columns).read(stop);
}

} // namespace arcscope::line
