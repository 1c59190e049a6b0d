#include "core/recording/rotating_output.h"

#include "core/trace/encoding.h"
#include "core/trace/event.h"
#include "core/trace/file_set.h"
#include "core/trace/pcapng.h"

namespace arcscope::recording {

using trace::event::CaptureStarted;

RotatingOutput::RotatingOutput(QString set, Rotation rotation, Handlers handlers)
    : m_set(std::move(set))
    , m_rotation(rotation)
    , m_handlers(std::move(handlers))
{
    if (trace::isBeingRecorded(m_set))
        throw platform::alreadyRecording(m_set);
    for (const QString& path : trace::partsOf(m_set))
        m_part = std::max(m_part, trace::numberOfPart(path));
    openFile(wallClock());
}

void RotatingOutput::takeRecord(const trace::Record& record, ByteView block)
{
    const std::optional<trace::Event> event = trace::eventIn(record);
    const bool isLast = event && event->is<trace::event::CaptureStopped>();

    if (!m_began) {
        m_began = m_periodStart = record.time;
    } else if (!isLast && isDue(record.time, block.size())) {
        rotate(record.time); // a file for the last event alone would push a full one out
    }
    if (event && event->is<CaptureStarted>())
        appendOpening(record.time, *event);
    else
        trace::appendBytes(m_pending, block);
    if (event)
        m_standing.add(record.time, *event);
}

bool RotatingOutput::isDue(Timestamp time, std::size_t blockSize) const
{
    constexpr std::size_t roomToStop = 100; // for capture-stopped
    if (m_rotation.period && time - m_periodStart >= *m_rotation.period)
        return true;
    // Where the names alone fill a small file, it grows past its limit rather than hold nothing else.
    const std::uint64_t size = m_written + m_pending.size();
    return m_rotation.bytes && size + blockSize + roomToStop > *m_rotation.bytes
        && size - m_openingSize >= *m_rotation.bytes / 8;
}

void RotatingOutput::rotate(Timestamp time)
{
    passOn();
    sync();
    openFile(time);
    if (m_rotation.period)
        m_periodStart = time - (time - m_periodStart) % *m_rotation.period;
    for (const trace::Event& event : m_standing.restate(time))
        appendOpening(time, event);
    m_openingSize = m_pending.size();
}

void RotatingOutput::openFile(Timestamp time)
{
    const QString path = trace::nameOfPart(m_set, ++m_part, time);
    m_file.emplace(path);
    m_paths.push_back(path);
    m_written = 0;
    trace::pcapng::appendHeader(m_pending);
}

void RotatingOutput::appendOpening(Timestamp time, trace::Event event)
{
    if (auto* started = event.as<CaptureStarted>()) {
        started->part = m_part;
        started->began = m_began->time_since_epoch() / 1s;
    }
    trace::pcapng::appendEvent(m_pending, time, event);
}

void RotatingOutput::passOn()
{
    if (!m_began || m_pending.empty())
        return;
    const bool first = m_written == 0;
    m_file->write(m_pending);
    m_written += m_pending.size();
    m_pending.clear();
    if (first)
        m_handlers.fileBegun(m_paths.back());
    // The oldest goes only now that the newest has something in it.
    if (std::ssize(m_paths) > m_rotation.files.value_or(std::numeric_limits<qint64>::max())) {
        m_handlers.removeOldest(m_paths.front());
        m_paths.pop_front();
    }
}

void RotatingOutput::sync()
{
    m_file->sync();
}

} // namespace arcscope::recording
