#include "core/line/records/line_recorder.h"

#include "core/base/tr.h"
#include "core/line/records/frame_keeper.h"
#include "core/line/records/nak_runs.h"
#include "core/line/records/snippet_keeper.h"
#include "core/line/records/summaries.h"

namespace arcscope::line {

namespace {

using Interest = FrameKeeper::Interest;

RecordWriter writerFrom(trace::RecordSink& sink, Duration time)
{
    RecordWriter writer(sink);
    writer.advanceTo(time);
    return writer;
}

} // namespace

struct LineRecorder::Parts {
    Parts(trace::RecordSink& sink, Duration time, const SampleInfo& info, arcnet::DataRate rate)
        : writer(writerFrom(sink, time))
        , ring(writer, rate)
        , summaries(writer, rate)
        , naks(writer)
        , frames(writer)
        , snippets(writer, info, rate)
    {
    }

    Interest interestOf(const Frame& frame, const RingWatch::News& news)
    {
        if (!frame.isIntact() || frame.kind == FrameKind::Burst || frame.role == Role::Claims
            || news.wasMissed)
            return Interest::Trouble;
        if (frame.role == Role::Replies && before.kind == FrameKind::Enquiry && frame.isSenderSure)
            return naks.add(frame) ? Interest::Refusal : Interest::None;
        if (frame.answered == Answered::No)
            return frame.kind == FrameKind::Token ? Interest::Sequel : Interest::Refusal;
        return ring.isRebuilding() ? Interest::Sequel : Interest::None;
    }

    RecordWriter writer;
    RingWatch ring;
    Summaries summaries;
    NakRuns naks;
    FrameKeeper frames;
    SnippetKeeper snippets;
    Frame before;
    std::optional<trace::event::Tap> tap; // as last written
    bool toldOfCrc = false;
};

LineRecorder::LineRecorder(SampleInfo info, LineChoice choice, trace::RecordSink& sink, Handlers handlers)
    : m_sink(sink)
    , m_handlers(std::move(handlers))
    , m_decoder(std::move(info), std::move(choice), *this)
{
}

LineRecorder::~LineRecorder() = default;

Duration LineRecorder::now() const
{
    return m_parts ? m_parts->writer.now() : m_origin;
}

std::optional<trace::event::Settings> LineRecorder::settings() const
{
    const std::optional<Coding>& coding = m_decoder.coding();
    if (!coding)
        return std::nullopt;
    return trace::event::Settings{
        .rate = coding->rate, .signalling = coding->signalling(), .capabilities = tapCapabilities};
}

void LineRecorder::found(const Coding& coding)
{
    if (m_parts)
        writeSummaries(true);
    m_parts = std::make_unique<Parts>(m_sink, now(), m_decoder.info(), coding.rate);
    m_handlers.found(*settings(), now());
    writeTap();
    if (m_decoder.isUndersampled())
        m_handlers.note("low-sample-rate", describeUndersampling, now());
    if (m_handlers.observer)
        m_handlers.observer->found(coding);
}

void LineRecorder::sawEdges(Edges edges, Tick first, Tick end, Duration origin)
{
    m_parts->snippets.addEdges(edges, first, end, origin);
    if (m_handlers.observer)
        m_handlers.observer->sawEdges(edges, first, end, origin);
}

void LineRecorder::sawFrame(const Frame& frame)
{
    if (m_handlers.observer)
        m_handlers.observer->sawFrame(frame);
    Parts& parts = *m_parts;
    advanceTo(frame.start);
    if (frame.cut == Cut::ByRecording && frame.kind != FrameKind::Burst)
        return;

    const RingWatch::News news = parts.ring.add(frame, parts.before);
    parts.summaries.add(frame, parts.before, news);
    if (!frame.characters.empty())
        writePacket(frame);
    if (!parts.frames.add(frame, parts.interestOf(frame, news)))
        parts.summaries.addLeftOut();
    if (frame.isFaulty() || frame.kind == FrameKind::Burst) [[unlikely]]
        parts.snippets.keepAround(frame);
    parts.before = frame;
}

void LineRecorder::writePacket(const Frame& packet)
{
    using enum arcnet::Outcome::Answer;
    using enum arcnet::Outcome::Crc;
    const arcnet::Outcome outcome{packet.answered == Answered::Yes       ? Acknowledged
                                      : packet.answered == Answered::No  ? Unanswered
                                      : packet.destination.isBroadcast() ? Broadcast
                                                                         : Unknown,
                                  packet.status == FrameStatus::Ok           ? Good
                                      : packet.status == FrameStatus::BadCrc ? Bad
                                                                             : Unverified};
    m_parts->writer.write(packet.source(), arcnet::NodeId(packet.characters[2]), packet.data(), outcome);
}

void LineRecorder::reached(Duration time)
{
    advanceTo(time);
    m_parts->snippets.write();
    if (m_handlers.observer)
        m_handlers.observer->reached(time);
}

// A long silence comes in one step, and what it shows is dated as if it had not.
void LineRecorder::advanceTo(Duration time)
{
    Parts& parts = *m_parts;
    while (parts.ring.nextLook() <= time) {
        parts.writer.advanceTo(parts.ring.nextLook());
        parts.ring.look();
    }
    parts.writer.advanceTo(time);
    if (time >= parts.summaries.nextDue()) [[unlikely]]
        writeSummaries(false);
}

void LineRecorder::writeSummaries(bool isLast)
{
    Parts& parts = *m_parts;
    if (isLast || parts.frames.isStale())
        parts.frames.flush();
    if (isLast) {
        parts.snippets.write(true);
        parts.ring.finish();
    }
    parts.naks.write(parts.ring.members());
    parts.summaries.write(m_decoder.glitches(), isLast);
    writeTap();
    if (m_decoder.crc().isBaffled() && !std::exchange(parts.toldOfCrc, true)) {
        m_handlers.note(
            "unknown-crc",
            [] {
                return Tr::tr("The CRC of these packets is of no variant that Arcscope knows, so they stay "
                              "unverified.");
            },
            now());
    }
}

// If anything in it is new.
void LineRecorder::writeTap()
{
    const Coding& coding = *m_decoder.coding();
    const SampleInfo& info = m_decoder.info();
    const std::optional<CrcVariant>& crc = m_decoder.crc().variant();
    const trace::event::Tap tap{
        info.channels.value(coding.channel),
        info.sampleRate ? std::optional<qint64>(std::llround(*info.sampleRate)) : std::nullopt,
        keyword(coding.pulses), crc ? keyword(*crc) : QString(), m_parts->summaries.timeouts()};
    if (std::exchange(m_parts->tap, tap) == tap)
        return;
    m_parts->writer.write(tap);
    m_parts->ring.setTimeouts(tap.timeouts.value_or(arcnet::Timeouts::Standard));
}

void LineRecorder::finish()
{
    m_decoder.finish();
    if (m_parts)
        writeSummaries(true);
}

void LineRecorder::resumeAt(Duration origin)
{
    m_decoder.resumeAt(origin);
    m_origin = m_decoder.length();
    if (!m_parts)
        return;
    m_parts->writer.advanceTo(m_origin);
    m_parts->ring.resume();
    m_parts->summaries.resume();
    m_parts->before = {};
    m_parts->tap.reset();
    writeTap();
}

} // namespace arcscope::line
