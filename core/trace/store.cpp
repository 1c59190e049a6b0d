#include "core/trace/store.h"

#include "core/base/current_error.h"
#include "core/platform/file_system.h"
#include "core/trace/block_index.h"
#include "core/trace/capture_folder.h"
#include "core/trace/capture_mark.h"
#include "core/trace/file_set.h"
#include "core/trace/growth.h"
#include "core/trace/parser.h"
#include "core/trace/spool.h"
#include "core/trace/trace_reader.h"

namespace arcscope::trace {

namespace {

using State = Snapshot::State;

constexpr auto publishInterval = 20ms; // while loading

// A segment's file, counting the bytes taken from it. With a Growth it waits at the end for more.
class SegmentSource : public FileSource {
public:
    SegmentSource(std::shared_ptr<platform::File> file, std::uint64_t& bytesRead, Growth* growth)
        : FileSource(std::move(file))
        , m_bytesRead(bytesRead)
        , m_growth(growth)
    {
    }

    std::size_t read(ByteSpan into, const std::stop_token& stop) override
    {
        std::size_t count = FileSource::read(into, stop);
        for (bool more = m_growth != nullptr; count == 0 && more;) {
            more = m_growth->waitForMore(stop);
            count = FileSource::read(into, stop);
        }
        m_bytesRead += count;
        return count;
    }

private:
    std::uint64_t& m_bytesRead;
    Growth* m_growth;
};

// Where a segment's rows begin, and how many packets and events it has.
struct SegmentStart {
    Row row = 0;
    Timestamp time;
    QByteArrayList restated;
    std::uint64_t packets = 0;
    std::uint64_t events = 0;
};

} // namespace

// Everything but snapshot() and waitUntilDone() runs on the store's thread.
class Store::Indexer {
public:
    Indexer(const QStringList& paths, std::optional<LinkType> linkType, Conversion conversion,
            std::shared_ptr<Growth> growth)
        : m_linkType(linkType)
        , m_conversion(std::move(conversion))
        , m_growth(std::move(growth))
        , m_draft{.state = m_growth ? State::Following : State::Loading,
                  .progress = 0,
                  .paths = paths,
                  .index = m_index}
        , m_published(m_draft)
    {
    }

    void run(const std::stop_token& stop)
    {
        try {
            m_hiddenSet = nameHidingASet(m_draft.paths);
            m_unopened = m_draft.paths = filesOf(m_draft.paths);
            for (const QString& path : std::as_const(m_unopened))
                m_totalBytes += platform::infoOf(path).size;
            readAll(stop);
            m_draft.state = stop.stop_requested() ? State::Cancelled : State::Complete;
        } catch (...) {
            m_draft.state = State::Failed;
            m_draft.failure = currentError();
        }
        closeSpool();
        publish();
    }

    Snapshot snapshot() const
    {
        const std::lock_guard lock(m_mutex);
        return m_published;
    }

    Snapshot waitUntilDone() const
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait(lock, [&] { return !m_published.isGrowing(); });
        return m_published;
    }

private:
    // After each publication, the list of segments is copied when it next grows. A large set has many.
    bool isDue()
    {
        const auto now = std::chrono::steady_clock::now();
        if (m_draft.state == State::Loading && now < m_publishDue)
            return false;
        m_publishDue = now + publishInterval;
        return true;
    }

    void readAll(const std::stop_token& stop)
    {
        std::optional<TraceReader> reader;
        const auto beforeRead = [&] {
            if (!isDue())
                return;
            m_draft.report = reader->report();
            publish();
        };
        reader.emplace([&] { return openSegment(stop); },
                       ReadOptions{m_linkType, stop, beforeRead, /*isBeingRecorded*/ m_growth != nullptr});
        while (const Record* record = reader->next()) {
            if (!std::exchange(m_segmentHasRows, true)) {
                m_draft.segments << m_segment;
                m_starts.push_back({m_draft.endRow, record->orderedTime(), reader->restated()});
            }
            add(*record, reader->bookmark());
        }
        m_draft.report = reader->report();
        m_draft.report.hiddenSet = m_hiddenSet;
    }

    TraceReader::Input openSegment(const std::stop_token& stop)
    {
        closeSpool();
        Growth::Waiting next;
        if (m_growth)
            next = m_growth->nextFile(stop);
        else if (!m_unopened.isEmpty())
            next.segment = std::make_shared<Segment>(m_unopened.takeFirst());
        if (!next.segment)
            return {};
        const std::shared_ptr<platform::File> file = next.segment->open();
        if (m_growth)
            m_draft.paths << file->name();
        m_segment = next.segment;
        m_segmentHasRows = false;
        std::unique_ptr<ByteSource> source =
            std::make_unique<SegmentSource>(file, m_bytesRead, m_growth.get());
        const auto progress = [this, before = m_bytesRead, size = double(file->size())](double share) {
            m_bytesRead = before + std::uint64_t(share * size); // it need not read them in order
            if (isDue())
                publish();
        };
        if (std::array<std::uint8_t, 4> magic{}; !file->isRegular()) {
            // What a pipe brings exists nowhere else, so it is kept as a live capture is.
            m_spoolPath = createCaptureFile(captureFolder(), "cap");
            m_spoolMark.emplace(m_spoolPath).sync();
            const auto spool = std::make_shared<platform::File>(m_spoolPath, platform::File::Access::Write);
            spool->claim();
            source = spooled(asTrace(std::move(source), file, m_conversion, {}), spool, Spool::Kept);
            m_segment = std::make_shared<Segment>(m_spoolPath);
            m_segment->open();
            m_draft.paths << m_spoolPath;
            m_draft.state = State::Following;
        } else if (!m_growth && file->readAt(0, magic) == magic.size() && !Parser::recognises(magic)) {
            if (!m_scratch)
                m_scratch =
                    std::make_shared<platform::File>(createScratchFolder(), platform::File::Access::Scratch);
            source =
                spooled(asTrace(std::move(source), file, m_conversion, progress), m_scratch, Spool::Scratch);
            m_segment = std::make_shared<Segment>(m_scratch, m_scratch->size());
        }
        return {std::move(source), file->name()};
    }

    void closeSpool()
    {
        if (const QString path = std::exchange(m_spoolPath, {}); !path.isEmpty() && !m_segmentHasRows)
            platform::removeFile(path);
        m_spoolMark.reset();
    }

    void add(const Record& record, const Bookmark& place)
    {
        const std::uint64_t end = place.offset + place.size;
        // Each segment has sections of its own, so a block never spans two.
        if (m_block.rows == Block::maxRows || place.section != m_block.start.section
            || end - m_block.start.offset > Block::maxBytes) {
            putBlock();
            m_block = {.segment = m_segment,
                       .start = place,
                       .firstRow = m_draft.endRow,
                       .packetsBefore = m_block.packetsBefore + m_block.packets};
        }
        if (record.timeShift != (m_block.shifts.empty() ? 0ns : m_block.shifts.back().amount))
            m_block.shifts.push_back({m_draft.endRow, record.timeShift});
        const Timestamp time = record.orderedTime();
        if (m_draft.endRow++ == 0) {
            m_draft.firstTime = record.time;
            m_draft.earliest = m_draft.latest = time;
        }
        m_draft.earliest = std::min(m_draft.earliest, time);
        m_draft.latest = std::max(m_draft.latest, time);
        m_draft.lastTime = record.time;
        switch (record.kind()) {
        case RecordKind::Packet:
            ++m_draft.packets;
            ++m_starts.back().packets;
            ++m_block.packets;
            break;
        case RecordKind::Event:
            ++m_draft.events;
            ++m_starts.back().events;
            break;
        }

        ++m_block.rows;
        m_block.start.size = end - m_block.start.offset;
        m_block.lastNumber = record.number;
        m_block.latestSoFar = m_draft.latest;
    }

    void dropRemovedSegments()
    {
        for (; m_starts.size() > 1 && m_droppedSegments < m_growth->removedFiles(); ++m_droppedSegments) {
            m_draft.packets -= m_starts.front().packets;
            m_draft.events -= m_starts.front().events;
            m_starts.pop_front();
            m_draft.segments.removeFirst();
            m_draft.paths.removeFirst();
            m_draft.firstRow = m_starts.front().row;
            m_draft.earliest = m_starts.front().time;
            m_draft.restated = m_starts.front().restated;
            m_index->forgetClosedSegments();
        }
    }

    void putBlock()
    {
        if (m_block.rows > 0)
            m_index->put(m_block);
    }

    void publish()
    {
        putBlock();
        if (m_growth)
            dropRemovedSegments();
        const bool measurable = m_draft.state == State::Loading && m_bytesRead < m_totalBytes;
        m_draft.progress = measurable ? double(m_bytesRead) / double(m_totalBytes) : 1;
        const std::lock_guard lock(m_mutex);
        m_published = m_draft;
        m_changed.notify_all();
    }

    std::optional<LinkType> m_linkType;
    Conversion m_conversion;
    std::shared_ptr<Growth> m_growth;
    std::shared_ptr<BlockIndex> m_index = std::make_shared<BlockIndex>();
    Block m_block; // the one being filled
    QStringList m_unopened;
    QString m_hiddenSet;
    std::shared_ptr<platform::File>
        m_scratch;                            // all that had to be unpacked or converted, one after the other
    std::shared_ptr<const Segment> m_segment; // the one being read
    bool m_segmentHasRows = false;
    std::deque<SegmentStart> m_starts; // of those in the draft
    std::uint64_t m_droppedSegments = 0;
    QString m_spoolPath;
    std::optional<CaptureMark> m_spoolMark;
    std::uint64_t m_bytesRead = 0;
    std::uint64_t m_totalBytes = 0;
    Snapshot m_draft;
    std::chrono::steady_clock::time_point m_publishDue;

    mutable std::mutex m_mutex;
    mutable std::condition_variable m_changed;
    Snapshot m_published;
};

Store::Store(const QStringList& paths, std::optional<LinkType> linkType, Conversion conversion)
    : m_indexer(std::make_unique<Indexer>(paths, linkType, std::move(conversion), nullptr))
    , m_thread([this](const std::stop_token& stop) { m_indexer->run(stop); })
{
}

Store::Store(std::shared_ptr<Growth> growth)
    : m_indexer(std::make_unique<Indexer>(QStringList(), std::nullopt, Conversion(), std::move(growth)))
    , m_thread([this](const std::stop_token& stop) { m_indexer->run(stop); })
{
}

Store::~Store() = default;

Snapshot Store::snapshot() const
{
    return m_indexer->snapshot();
}

void Store::cancel()
{
    m_thread.request_stop();
}

Snapshot Store::waitUntilDone() const
{
    return m_indexer->waitUntilDone();
}

} // namespace arcscope::trace
