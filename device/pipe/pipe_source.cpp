#include "device/pipe/pipe_source.h"

#include "core/base/tr.h"
#include "core/measure/losses.h"
#include "core/platform/file.h"
#include "core/trace/gzip.h"

namespace arcscope::pipe {

namespace event = trace::event;

namespace {

constexpr Duration attendEvery = 50ms;

// Attends to the capture while it waits for bytes, and ends the reading when the capture is to stop.
class AttendedInput final : public trace::ByteSource {
public:
    AttendedInput(platform::File& file, source::CaptureContext& capture, std::stop_source stop)
        : m_file(file)
        , m_capture(capture)
        , m_stop(std::move(stop))
    {
    }

    std::size_t read(ByteSpan into, const std::stop_token& /*stop*/) override
    {
        while (!m_capture.attend()) {
            if (m_file.waitForBytes(attendEvery))
                return m_file.read(into);
            // An idle pipe brings no record to show that the duration is over.
            const std::optional<Duration> duration = m_capture.conditions().duration;
            if (duration && std::chrono::steady_clock::now() - m_start >= *duration)
                break;
        }
        m_stop.request_stop();
        return 0;
    }

    bool waitForBytes(Duration timeout) override { return m_file.waitForBytes(timeout); }

private:
    platform::File& m_file;
    source::CaptureContext& m_capture;
    std::stop_source m_stop;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
};

} // namespace

PipeSource::PipeSource(QString path, std::optional<arcnet::DataRate> rate)
    : m_path(std::move(path))
    , m_rate(rate)
{
}

source::Status PipeSource::initialStatus() const
{
    return {.title = Tr::tr("standard input"), .rate = m_rate};
}

void PipeSource::run(source::CaptureContext& capture)
{
    m_capture = &capture;
    capture.journal().activity(Tr::tr("Waiting for the first record on standard input"), {});
    platform::File file(m_path, platform::File::Access::Read);
    const std::stop_source stop;
    trace::TraceReader reader(
        trace::unpacked(std::make_unique<AttendedInput>(file, capture, stop), file.name()), file.name(),
        {.stop = stop.get_token()});

    while (const trace::Record* record = reader.next()) {
        advanceTo(*record, reader.report().disorder);
        const bool isFirst = !capture.hasBegun();
        if (isFirst)
            begin(*record);
        if (capture.attend())
            break;
        if (const auto stopped = std::exchange(m_stopped, std::nullopt))
            capture.journal().event(m_now, *stopped);

        if (record->droppedBefore > 0)
            capture.journal().event(m_now, measure::declaredLoss(*record));
        switch (record->kind()) {
        case trace::RecordKind::Packet: takePacket(*record); break;
        case trace::RecordKind::Event:
            const trace::Event event = trace::Event::of(*record);
            const bool isMisleading =
                record->isCutShort() && event.is<event::Other>(); // it would pass for whole
            if (!isMisleading && !(isFirst && event.is<event::CaptureStarted>()))
                takeEvent(event);
            break;
        }
    }
    reportOn(reader.report());
}

// As in any capture, the trace does not follow a clock that is set back.
void PipeSource::advanceTo(const trace::Record& record, const trace::Disorder& disorder)
{
    const Instant time(record.orderedTime().time_since_epoch());
    m_now = m_capture->hasBegun() ? std::max(m_now, time) : time;
    if (const Duration before = std::exchange(m_setBack, disorder.setBack); before != m_setBack) {
        m_capture->journal().event(m_now,
                                   event::ClockStep{controller::inMicroseconds(before - m_setBack),
                                                    controller::inMicroseconds(-m_setBack)});
    }
}

// One of Arcscope's own traces keeps what it says of its origin, above all that it is emulated.
void PipeSource::begin(const trace::Record& first)
{
    event::CaptureStarted started{.device = "-", .settings = {.capabilities = trace::Capabilities()}};
    if (const auto opening = trace::eventIn(first); opening && opening->is<event::CaptureStarted>())
        started = *opening->as<event::CaptureStarted>();
    started.part = started.began = std::nullopt;
    if (m_rate)
        started.settings.rate = m_rate;

    m_capture->begin(started);
    m_capture->changeStatus([&](source::Status& status) {
        status.emulated = started.emulated;
        status.rate = started.settings.rate;
    });
    m_capture->showCapturing();
}

void PipeSource::takePacket(const trace::Record& record)
{
    controller::Journal& journal = m_capture->journal();
    if (record.frame.size() < record.headerSize()) {
        journal.event(
            m_now,
            event::PossibleLoss{.cause = "damaged-input", .packets = 1, .bytes = toBytes(record.frame)});
        return;
    }
    if (record.isCutShort()) {
        journal.note("packets-cut", [] {
            return Tr::tr("The program that writes the pipe cuts packets short, so they are recorded shorter "
                          "than they were. Give tcpdump “-s 0”.");
        });
    }
    journal.packet(m_now, record.source(), record.destination(), record.data(), record.outcome);
}

void PipeSource::takeEvent(const trace::Event& event)
{
    if (event.is<event::CaptureStopped>())
        m_stopped = event;
    else
        m_capture->journal().event(m_now, event);
}

void PipeSource::reportOn(const trace::ReadReport& report)
{
    controller::Journal& journal = m_capture->journal();
    if (report.relabelled)
        journal.note("relabelled", [] { return trace::ReadReport{.relabelled = true}.notes().join(' '); });
    if (!report.skipped.empty())
        journal.note("not-arcnet",
                     [&] { return trace::ReadReport{.skipped = report.skipped}.notes().join(' '); });
    if (report.disorder.any())
        journal.note("times-out-of-order",
                     [&] { return trace::ReadReport{.disorder = report.disorder}.notes().join(' '); });
    if (report.cutEvents > 0)
        journal.note("events-cut",
                     [&] { return trace::ReadReport{.cutEvents = report.cutEvents}.notes().join(' '); });
    if (report.drops.unplaced() > 0)
        journal.event(m_now, measure::unplacedLoss(report.drops.unplaced()));
    if (!report.damage.isEmpty()) {
        journal.event(m_now, event::PossibleLoss{"damaged-input"});
        m_capture->changeStatus([&](source::Status& status) { status.inputDamage = report.damage; });
    }
}

} // namespace arcscope::pipe
