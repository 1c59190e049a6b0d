#include "core/trace/segment.h"

#include <list>
#include <mutex>

namespace arcscope::trace {

namespace {

// The files that are held open, the newest first.
class OpenFiles {
public:
    explicit OpenFiles(std::size_t capacity)
        : m_capacity(capacity)
    {
    }

    void hold(const Segment* segment, std::shared_ptr<platform::File> file)
    {
        release(segment);
        m_files.emplace_front(segment, std::move(file));
        if (m_files.size() > m_capacity)
            m_files.pop_back();
    }

    void release(const Segment* segment)
    {
        m_files.remove_if([&](const auto& held) { return held.first == segment; });
    }

private:
    std::size_t m_capacity;
    std::list<std::pair<const Segment*, std::shared_ptr<platform::File>>> m_files;
};

// One for the program, as its limit on open files is.
struct SegmentFiles {
    std::mutex mutex; // also for each segment's m_opened
    OpenFiles recent{32};
    OpenFiles removed{64};
};

SegmentFiles& segmentFiles()
{
    static SegmentFiles files;
    return files;
}

} // namespace

Segment::Segment(QString path)
    : m_path(std::move(path))
{
}

Segment::Segment(std::shared_ptr<platform::File> file, std::uint64_t start)
    : m_unnamed(std::move(file))
    , m_start(start)
{
}

Segment::~Segment()
{
    const std::lock_guard lock(segmentFiles().mutex);
    segmentFiles().recent.release(this);
    segmentFiles().removed.release(this);
}

std::shared_ptr<platform::File> Segment::open() const
{
    if (m_unnamed)
        return m_unnamed;
    std::unique_lock lock(segmentFiles().mutex);
    std::shared_ptr<platform::File> file = m_opened.lock();
    if (!file) {
        lock.unlock(); // a slow disk must not hold up the threads that use other files
        file = std::make_shared<platform::File>(m_path, platform::File::Access::Read);
        lock.lock();
        m_opened = file;
    }
    segmentFiles().recent.hold(this, file);
    return file;
}

std::size_t Segment::readAt(std::uint64_t offset, ByteSpan into) const
{
    try {
        return open()->readAt(m_start + offset, into);
    } catch (const Error&) {
        return 0;
    }
}

std::shared_ptr<platform::File> Segment::keepOpen() const
{
    try {
        std::shared_ptr<platform::File> file = open();
        const std::lock_guard lock(segmentFiles().mutex);
        m_opened = file;
        segmentFiles().removed.hold(this, file);
        return file;
    } catch (const Error&) {
        return nullptr;
    }
}

} // namespace arcscope::trace
