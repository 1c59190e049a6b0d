#include "core/trace/spool.h"

#include "core/trace/recorder.h"
namespace arcscope::trace {

namespace {

class SpoolingSource : public ByteSource {
public:
    SpoolingSource(std::unique_ptr<ByteSource> source, std::shared_ptr<platform::File> file, Spool kind)
        : m_source(std::move(source))
        , m_file(std::move(file))
        , m_kind(kind)
    {
    }

    std::size_t read(ByteSpan into, const std::stop_token& stop) override
    {
        if (m_syncDue && !(Clock::now() < *m_syncDue && m_source->waitForBytes(*m_syncDue - Clock::now())))
            sync();
        const std::size_t count = m_source->read(into, stop);
        m_file->write(into.first(count));
        if (m_kind == Spool::Kept && count == 0)
            sync();
        else if (m_kind == Spool::Kept && !m_syncDue)
            m_syncDue = Clock::now() + syncInterval / 2; // a wait for it cannot be stopped
        return count;
    }

    bool waitForBytes(Duration timeout) override { return m_source->waitForBytes(timeout); }

private:
    using Clock = std::chrono::steady_clock;

    void sync()
    {
        m_file->sync();
        m_syncDue.reset();
    }

    std::unique_ptr<ByteSource> m_source;
    std::shared_ptr<platform::File> m_file;
    Spool m_kind;
    std::optional<Clock::time_point> m_syncDue;
};

} // namespace

std::unique_ptr<ByteSource> spooled(std::unique_ptr<ByteSource> source, std::shared_ptr<platform::File> file,
                                    Spool kind)
{
    return std::make_unique<SpoolingSource>(std::move(source), std::move(file), kind);
}

} // namespace arcscope::trace
