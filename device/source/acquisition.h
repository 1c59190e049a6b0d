// One run of a source, with what all sources share: stop conditions, status, gaps, and the watch on the PC's
// clocks. run() occupies the acquisition thread. The functions after it are for any thread.
#pragma once

#include "device/source/capture_journal.h"
#include "device/source/clock_watch.h"
#include "device/source/source.h"

#include <atomic>
#include <mutex>

namespace arcscope::source {

class Acquisition final : CaptureContext {
public:
    explicit Acquisition(std::unique_ptr<Source> source);

    // Called on the acquisition thread whenever the status changes. Set it before run().
    void onStatus(std::function<void(const Status&)> handler) { m_statusHandler = std::move(handler); }

    // Takes the place of the PC's clocks, which are watched for a sleep or a step. Set it before run().
    void setClocks(Clocks clocks) { m_clocks = ClockWatch(std::move(clocks)); }

    // Returns when a stop condition is met or stop() was called, and throws when it cannot go on.
    // Either way the adapter has left the ring. The sink hears nothing until the source is ready.
    void run(trace::RecordSink& sink, const StopConditions& conditions = {});

    void stop();
    bool isStopping() const { return m_stopAsked; }
    Status status() const;
    Source& source() { return *m_source; }

    // A command waits for the adapter to be ready; an event does not.
    void submit(commands::Command command) { m_source->submit(std::move(command)); }
    void record(const trace::Event& posted);

    // The calendar time on the source's clock, which a quiet line's timeline needs.
    Timestamp now() const;

private:
    struct Gap {
        const char* cause;
        Instant since;
    };

    controller::Journal& journal() override { return *m_journal; }
    bool attend() override;
    Duration lastInterval() const override { return m_lastInterval; }
    const StopConditions& conditions() const override { return m_conditions; }
    Instant end() const override { return m_end; }
    void endNow() override;
    Instant instantOf(Timestamp pcTime) const override;
    void begin(trace::event::CaptureStarted started) override;
    bool hasBegun() const override { return m_journal->isOpen(); }
    void beginGap(const char* cause, Instant since) override;
    void endGap() override;
    void possibleLoss(const char* cause, Duration span) override;
    const Status& currentStatus() const override { return m_status; }
    void changeStatus(const std::function<void(Status&)>& edit) override;
    void showCapturing() override;
    void showWaiting(const QString& reason) override;

    void watchClocks(Instant now);
    void finish();

    const std::unique_ptr<Source> m_source;
    scheduler::Clock& m_clock;
    ClockWatch m_clocks;
    std::function<void(const Status&)> m_statusHandler;
    std::exception_ptr m_handlerFailure;
    StopConditions m_conditions;
    std::optional<CaptureJournal> m_journal;
    Instant m_end = never;
    Duration m_lastInterval{};
    std::optional<Gap> m_gap;

    // Other threads reach these.
    std::atomic<bool> m_stopAsked = false;
    std::atomic<Instant> m_present;
    std::atomic<Duration> m_slept{};
    mutable std::mutex m_mutex;
    Status m_status; // only the acquisition thread writes it
    std::vector<trace::Event> m_posted;
    std::atomic<bool> m_hasPosted = false;
};

} // namespace arcscope::source
