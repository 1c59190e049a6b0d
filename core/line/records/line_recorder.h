// Turns a line's samples into the records of a trace: every packet with its outcome, the changes of the ring,
// the unusual frames, and summaries of the rest. docs/line.md says what is kept.
#pragma once

#include "core/line/line_decoder.h"
#include "core/trace/record_sink.h"

namespace arcscope::line {

constexpr trace::Capabilities tapCapabilities{.seesRing = true, .seesFrames = true};

class LineRecorder final : private LineListener {
public:
    struct Handlers {
        // ARCNET was found, or its rate has changed. This comes before any record, and must write the event
        // that states the settings, at that time.
        std::function<void(const trace::event::Settings&, Duration time)> found;

        // As controller::Journal::note().
        std::function<void(const char* code, const std::function<QString()>& words, Duration time)> note;

        LineListener* observer = nullptr; // also hears all that the decoder says
    };

    // The records' times count from Timestamp(), which is time zero of the line. Throws as LineDecoder does.
    LineRecorder(SampleInfo info, LineChoice choice, trace::RecordSink& sink, Handlers handlers);
    ~LineRecorder() override;

    void add(Stretch& stretch) { m_decoder.add(stretch); }

    // Writes all that is held back, at the end and before a gap.
    void finish();

    // After finish(), as LineDecoder::resumeAt(). The settings have been stated again by then.
    void resumeAt(Duration origin);

    // No record that is still to come is dated before this.
    Duration now() const;

    const LineDecoder& decoder() const { return m_decoder; }
    std::optional<trace::event::Settings> settings() const; // once ARCNET was found

private:
    struct Parts;

    void found(const Coding& coding) override;
    void sawEdges(Edges edges, Tick first, Tick end, Duration origin) override;
    void sawFrame(const Frame& frame) override;
    void reached(Duration time) override;

    void advanceTo(Duration time);
    void writeSummaries(bool isLast);
    void writeTap();
    void writePacket(const Frame& packet);

    trace::RecordSink& m_sink;
    Handlers m_handlers;
    LineDecoder m_decoder;
    std::unique_ptr<Parts> m_parts; // for one data rate
    Duration m_origin{};
};

} // namespace arcscope::line
