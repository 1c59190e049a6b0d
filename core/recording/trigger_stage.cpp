#include "core/recording/trigger_stage.h"

#include "core/base/tr.h"
#include "core/decode/summary.h"
#include "core/trace/encoding.h"
#include "core/trace/event.h"
#include "core/trace/pcapng.h"

namespace arcscope::recording {

namespace {

QString describeMatch(const trace::Record& match, const decode::FrameContext& context)
{
    decode::Dissection dissection(decode::summaryFields());
    dissection.decode(match, context);
    const QString what = decode::summary(dissection);
    return match.isPacket()
        ? Tr::tr("%1 to %2: %3").arg(match.source().toString(), match.destination().toString(), what)
        : what;
}

trace::event::Microseconds roundedUp(Duration duration)
{
    return std::chrono::ceil<trace::event::Microseconds>(duration);
}

} // namespace

TriggerStage::TriggerStage(const Trigger& trigger, std::unique_ptr<trace::RecorderOutput> next,
                           Handlers handlers, std::size_t historyBytes)
    : m_trigger(trigger)
    , m_next(std::move(next))
    , m_handlers(std::move(handlers))
    , m_matcher(trigger.filter)
    , m_tracker(trigger.filter.fields(), trigger.decodeAs)
    , m_maxHistoryBytes(historyBytes)
{
    if (!trigger.lateMessages.isEmpty())
        m_supervisor.emplace(trigger.decodeAs.messages);
}

void TriggerStage::takeHeader(ByteView block)
{
    trace::appendBytes(m_kept, block);
}

void TriggerStage::takeRecord(const trace::Record& record, ByteView block)
{
    const std::optional<trace::Event> event = trace::eventIn(record);
    const bool endsCapture = event && event->is<trace::event::CaptureStopped>();
    if (m_supervisor) {
        // An event may explain the pause that it ends, and a packet must not hide the one that it ends.
        if (event)
            m_supervisor->add(record, &*event);
        if (endsCapture)
            m_supervisor.reset();
        fireIfOverdue(record.time);
        if (!event)
            m_supervisor->add(record, nullptr);
    }
    rearmIfDue(record.time);
    const decode::FrameContext& context = m_tracker.follow(record);
    const bool matches = (m_keepUntil || !hasFiredEnough()) && !m_trigger.filter.isEmpty()
        && m_matcher.matches(record, context);

    if (m_keepUntil) {
        keep(record.time, block);
    } else if (matches) {
        fire(record.time, block, m_trigger.filter.text(), describeMatch(record, context));
    } else if (endsCapture) {
        forgetBefore(Timestamp::max());
        endSkip(record.time);
        keep(record.time, block);
    } else {
        m_historyBytes += m_history.emplace_back(Held{record.time, record.kind(), toBytes(block)}).cost();
        forgetBefore(record.time - m_trigger.before);
    }
    // A second match while it is still keeping gets its full time too.
    if (matches)
        m_keepUntil = record.time + m_trigger.after;
}

bool TriggerStage::reach(Timestamp time)
{
    fireIfOverdue(time);
    rearmIfDue(time);
    forgetBefore(time - m_trigger.before);
    const bool released = !m_kept.empty();
    passOn();
    return released;
}

void TriggerStage::rearmIfDue(Timestamp time)
{
    if (m_keepUntil && time > *m_keepUntil) {
        m_keepUntil.reset();
        (hasFiredEnough() ? m_handlers.spent : m_handlers.rearmed)();
    }
}

void TriggerStage::fireIfOverdue(Timestamp time)
{
    while (const auto overdue = m_supervisor ? m_supervisor->takeOverdue(time) : std::nullopt) {
        if (!m_trigger.lateMessages.contains(overdue->message->name))
            continue;
        const Timestamp at = std::max(
            {overdue->since, m_decidedUntil, m_history.empty() ? Timestamp() : m_history.back().time});
        rearmIfDue(at);
        if (!m_keepUntil && hasFiredEnough())
            continue;
        if (!m_keepUntil) {
            const QString& name = overdue->message->name;
            fire(at, {}, name + " (late or missing)", Tr::tr("%1 is late or missing").arg(name));
        }
        m_keepUntil = at + m_trigger.after;
    }
}

// The cause goes into the trace, and `what` to the user.
void TriggerStage::fire(Timestamp time, ByteView block, const QString& cause, const QString& what)
{
    forgetBefore(time - m_trigger.before);
    const Timestamp start = std::max(time - m_trigger.before, m_decidedUntil);
    endSkip(start);
    for (m_historyBytes = 0; !m_history.empty(); m_history.pop_front()) {
        keep(m_history.front().time, m_history.front().block);
        if (constexpr std::size_t batchSize = 1 << 20; m_kept.size() >= batchSize)
            passOn();
    }
    keep(time, block);
    keep(time, trace::event::Triggered{cause, roundedUp(m_trigger.before), roundedUp(m_trigger.after)});
    ++m_firings;
    m_handlers.fired(time, what);
}

// An event waits only for the packets in front of it.
void TriggerStage::forgetBefore(Timestamp horizon)
{
    for (; !m_history.empty(); m_history.pop_front()) {
        const Held& oldest = m_history.front();
        if (oldest.kind != trace::RecordKind::Packet) { // only packets are ever left out
            keep(oldest.time, oldest.block);
        } else if (oldest.time < horizon || m_historyBytes > m_maxHistoryBytes) {
            if (!m_skip) {
                m_skip = Skip{oldest.time};
                keep(oldest.time, trace::event::Skipping{});
            }
            ++m_skip->packets;
            m_decidedUntil = oldest.time;
        } else {
            return;
        }
        m_historyBytes -= oldest.cost();
    }
}

void TriggerStage::endSkip(Timestamp time)
{
    if (const auto skip = std::exchange(m_skip, std::nullopt)) {
        keep(time, trace::event::Skipped{skip->packets, roundedUp(time - skip->since)});
    }
}

void TriggerStage::keep(Timestamp time, ByteView block)
{
    trace::appendBytes(m_kept, block);
    m_decidedUntil = time;
}

void TriggerStage::keep(Timestamp time, const trace::Event& event)
{
    trace::pcapng::appendEvent(m_kept, time, event);
    m_decidedUntil = time;
}

void TriggerStage::passOn()
{
    if (!m_kept.empty())
        m_next->write(m_kept);
    m_kept.clear();
}

} // namespace arcscope::recording
