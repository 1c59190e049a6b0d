// Captures by decoding the samples of a logic analyzer. Its clock shows how far the line has been decoded,
// which is a little behind the samples. So nothing that is dated by it, such as a marker, can come before a
// packet that is still being decoded, and every packet keeps the time that its sample count gives.
#pragma once

#include "core/line/records/line_recorder.h"
#include "device/logic/sample_feed.h"
#include "device/logic/search_watch.h"
#include "device/logic/stretch_window.h"

namespace arcscope::logic {

class LogicSource : public source::Source, scheduler::Clock, trace::RecordSink {
public:
    // The title is for the status line.
    LogicSource(const source::SourceOptions& options, QString title, std::unique_ptr<SampleFeed> feed);

    scheduler::Clock& clock() override { return *this; }
    Pace pace() const override { return m_feed->pace(); }
    source::Status initialStatus() const override;
    void run(source::CaptureContext& capture) override;

protected:
    SampleFeed& feed() const { return *m_feed; }

private:
    Instant now() const override { return m_now; }
    Timestamp epoch() const override { return m_feed->epoch(); }

    // The feed does the waiting, and returns many times a second.
    void waitUntil(Instant /*deadline*/) override { }
    void wake() override { }

    void addPacket(Timestamp time, arcnet::NodeId source, arcnet::NodeId destination, ByteView data,
                   arcnet::Outcome outcome) override;
    void addEvent(Timestamp time, const trace::Event& event) override;

    // Each gives whether the capture goes on.
    bool take(SampleFeed::Nothing);
    bool take(SampleFeed::Samples samples);
    bool take(const SampleFeed::Outage& outage);
    static bool take(SampleFeed::End) { return false; }

    void beginRun(Instant origin);
    void endRun();
    void stateSettings();
    void watchSearch();
    void enterUnreadState(trace::event::LineState state);
    bool advanceTo(Instant time);
    Instant end() const;
    Instant sampledUntil() const { return Instant(m_recorder->decoder().length()); }

    const QString m_device;
    const QString m_title;
    const line::LineChoice m_choice;
    const std::unique_ptr<SampleFeed> m_feed;

    source::CaptureContext* m_capture = nullptr;  // during run()
    std::optional<line::LineRecorder> m_recorder; // from the first samples on
    std::optional<Instant> m_origin;              // of the run, while there is one
    StretchWindow m_window;
    SearchWatch m_search;
    std::optional<trace::event::LineState> m_lineState; // as last written in this run
    Instant m_now;
    Duration m_lead{};        // of the analyzer's clock over the feed's, in the runs that are over
    Instant m_lastSampleTime; // on the feed's clock
    std::uint64_t m_packets = 0;
};

} // namespace arcscope::logic
