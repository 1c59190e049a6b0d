#include "device/source/capture_journal.h"

#include "core/base/language.h"
#include "core/trace/event.h"

namespace arcscope::source {

namespace {

// A loss is measured back from its event. When the event is stamped later, the loss still begins where it
// did.
trace::Event delayed(trace::Event event, Duration delay)
{
    if (auto* loss = event.as<trace::event::PossibleLoss>(); loss && loss->span)
        *loss->span += std::chrono::ceil<trace::event::Microseconds>(delay);
    return event;
}

} // namespace

CaptureJournal::CaptureJournal(const scheduler::Clock& clock, trace::RecordSink& sink,
                               std::optional<std::uint64_t> packetLimit, Handlers handlers)
    : m_clock(clock)
    , m_sink(sink)
    , m_packetLimit(packetLimit)
    , m_handlers(std::move(handlers))
{
}

void CaptureJournal::open(const trace::Event& first)
{
    m_open = true;
    // Packets keep their times. Events from the start-up are dated to the beginning of the capture.
    const auto firstPacket =
        std::ranges::find(m_held, 0U, [](const Held& held) { return held.record.index(); });
    m_start = firstPacket == m_held.end() ? m_clock.now() : firstPacket->time;
    event(m_start, first);
    for (const auto& [time, record, outcome] : std::exchange(m_held, {})) {
        if (const auto* held = std::get_if<arcnet::Packet>(&record))
            packet(time, held->source, held->destination, held->data, outcome);
        else
            event(time, std::get<trace::Event>(record));
    }
}

void CaptureJournal::packet(Instant time, arcnet::NodeId source, arcnet::NodeId destination, ByteView data,
                            arcnet::Outcome outcome)
{
    if (!m_open) {
        m_held.push_back({time, arcnet::Packet{source, destination, toBytes(data)}, outcome});
    } else if (!m_failure && !isFull() && time <= m_end) {
        try {
            m_sink.addPacket(stamp(time), source, destination, data, outcome);
            ++m_packets;
        } catch (...) {
            m_failure = std::current_exception();
        }
    }
}

void CaptureJournal::event(Instant time, const trace::Event& event)
{
    if (!m_open) {
        m_held.push_back({time, event});
    } else if (!m_failure) {
        try {
            const Timestamp stamped = stamp(time);
            const bool isLate = time >= m_start && time < m_latest;
            m_sink.addEvent(stamped, isLate ? delayed(event, m_latest - time) : event);
        } catch (...) {
            m_failure = std::current_exception();
        }
    }
}

void CaptureJournal::note(const char* code, const std::function<QString()>& words)
{
    if (m_notedCodes.contains(code))
        return;
    m_notedCodes.append(code);
    {
        const InEnglish english;
        event(m_clock.now(), trace::event::AdapterNote{code, words()});
    }
    m_handlers.note(words());
}

// A record that is entered late, like a packet that took long to read, must not make time run backwards.
Timestamp CaptureJournal::stamp(Instant time)
{
    m_latest = std::max(m_latest, time);
    return m_clock.epoch() + m_slept + m_latest.time_since_epoch();
}

} // namespace arcscope::source
