#include "core/trace/store.h"

#include "core/trace/block_index.h"
#include "core/trace/capture_folder.h"
#include "core/trace/growth.h"
#include "core/trace/gzip.h"
#include "core/trace/trace_reader.h"

#include <QFileInfo>

namespace arcscope::trace {

namespace {

using State = Snapshot::State;

// A segment's file, counting the bytes taken from it. With a Growth it waits at the end for more.
class SegmentSource : public FileSource {
public:
    SegmentSource(std::shared_ptr<File> file, std::uint64_t& bytesRead, Growth* growth)
        : FileSource(std::move(file))
        , m_bytesRead(bytesRead)
        , m_growth(growth)
    {
    }

    std::size_t read(ByteSpan into, const std::stop_token& stop) override
    {
        std::size_t count = FileSource::read(into, stop);
        while (count == 0 && m_growth && m_growth->wait(stop))
            count = FileSource::read(into, stop);
        m_bytesRead += count;
        return count;
    }

private:
    std::uint64_t& m_bytesRead;
    Growth* m_growth;
};

} // namespace

// Everything but snapshot() and waitUntilDone() runs on the store's thread.
class Store::Indexer {
public:
    Indexer(const QStringList& paths, std::optional<LinkType> linkType, std::shared_ptr<Growth> growth)
        : m_linkType(linkType)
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
            const QStringList paths = m_draft.paths;
            for (const QString& path : paths)
                m_totalBytes += std::uint64_t(QFileInfo(path).size());
            if (!m_growth || m_growth->wait(stop)) {
                for (qsizetype i = 0; i < paths.size() && !stop.stop_requested(); ++i)
                    addSegment(paths[i], stop);
            }
            m_draft.state = stop.stop_requested() ? State::Cancelled : State::Complete;
        } catch (const Error& error) {
            m_draft.state = State::Failed;
            m_draft.failure = error;
        }
        publish({});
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
    void addSegment(const QString& path, const std::stop_token& stop)
    {
        const auto file = std::make_shared<File>(path, File::Access::Read);
        std::unique_ptr<ByteSource> source =
            std::make_unique<SegmentSource>(file, m_bytesRead, m_growth.get());
        std::shared_ptr<File> segment = file;
        QString kept;
        const auto spoolTo = [&](const std::shared_ptr<File>& spool) {
            source = std::make_unique<SpoolingSource>(unpacked(std::move(source), file->name()), spool);
        };
        if (std::array<std::uint8_t, 2> magic{}; !file->isRegular()) {
            // What a pipe brings exists nowhere else, so it is kept as a live capture is.
            kept = createCaptureFile(captureFolder(), "cap");
            spoolTo(std::make_shared<File>(kept, File::Access::Write));
            segment = std::make_shared<File>(kept, File::Access::Read);
            m_draft.paths << kept;
            m_draft.state = State::Following;
        } else if (file->readAt(0, magic) == magic.size() && isGzip(magic)) {
            segment = std::make_shared<File>(createScratchFolder(), File::Access::Scratch);
            spoolTo(segment);
        }
        const Row rowsBefore = m_draft.endRow;
        const auto dropUselessSpool = qScopeGuard([&] {
            if (!kept.isEmpty() && m_draft.endRow == rowsBefore)
                QFile::remove(kept);
        });
        indexSegment(std::move(source), file->name(), segment, stop);
    }

    void indexSegment(std::unique_ptr<ByteSource> source, const QString& name,
                      const std::shared_ptr<const File>& segment, const std::stop_token& stop)
    {
        TraceReader reader(std::move(source), name, {m_linkType, stop, [&] { publish(reader.report()); }});
        while (const Record* record = reader.next())
            add(*record, reader.bookmark(), segment);
        m_numberBase += reader.lastNumber();
        m_draft.report.add(reader.report());
    }

    void add(const Record& record, const Bookmark& place, const std::shared_ptr<const File>& segment)
    {
        const std::uint64_t end = place.offset + place.size;
        // Each segment has sections of its own, so a block never spans two.
        if (m_block.rows == Block::mostRows || place.section != m_block.start.section
            || end - m_block.start.offset > Block::mostBytes) {
            putBlock();
            m_block = {.segment = segment, .start = place, .firstRow = m_draft.endRow};
            m_block.start.number += m_numberBase;
        }
        if (m_draft.endRow++ == 0)
            m_draft.firstTime = m_draft.earliest = m_draft.latest = record.time;
        m_draft.earliest = std::min(m_draft.earliest, record.time);
        m_draft.latest = std::max(m_draft.latest, record.time);
        ++(record.isEvent() ? m_draft.events : m_draft.packets);

        ++m_block.rows;
        m_block.start.size = end - m_block.start.offset;
        m_block.lastNumber = m_numberBase + record.number;
        m_block.latestSoFar = m_draft.latest;
    }

    void putBlock()
    {
        if (m_block.rows > 0)
            m_index->put(m_block);
    }

    void publish(const ReadReport& ofOpenSegment)
    {
        putBlock();
        const bool measurable = m_draft.state == State::Loading && m_bytesRead < m_totalBytes;
        m_draft.progress = measurable ? double(m_bytesRead) / double(m_totalBytes) : 1;
        const std::lock_guard lock(m_mutex);
        m_published = m_draft;
        m_published.report.add(ofOpenSegment);
        m_changed.notify_all();
    }

    std::optional<LinkType> m_linkType;
    std::shared_ptr<Growth> m_growth;
    std::shared_ptr<BlockIndex> m_index = std::make_shared<BlockIndex>();
    Block m_block;                 // the one being filled
    RecordNumber m_numberBase = 0; // the frames in earlier segments
    std::uint64_t m_bytesRead = 0;
    std::uint64_t m_totalBytes = 0;
    Snapshot m_draft;

    mutable std::mutex m_mutex;
    mutable std::condition_variable m_changed;
    Snapshot m_published;
};

Store::Store(const QStringList& paths, std::optional<LinkType> linkType)
    : m_indexer(std::make_unique<Indexer>(paths, linkType, nullptr))
    , m_thread([this](const std::stop_token& stop) { m_indexer->run(stop); })
{
}

Store::Store(const QString& path, std::shared_ptr<Growth> growth)
    : m_indexer(std::make_unique<Indexer>(QStringList{path}, std::nullopt, std::move(growth)))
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
