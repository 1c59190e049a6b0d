// One capture on a thread of its own: the source, the recording, keeping the PC awake, and whatever goes
// wrong. Both programs run every capture through it. Its functions are for the thread that owns it.
#pragma once

#include "core/measure/losses.h"
#include "core/recording/live_trace.h"
#include "device/source/acquisition.h"

#include <future>
#include <variant>

namespace arcscope::source {

// Where the records go.
struct ToPath {
    QString path; // a file, a rotated set, or "-"
};
struct ToNewFile {
    QString folder; // the file gets a new name there, and a store follows it
};
using Destination = std::variant<std::monostate, ToPath, ToNewFile, std::unique_ptr<trace::RecorderOutput>>;

struct CaptureSetup {
    Destination destination;
    recording::Plan plan;
    StopConditions limits;
    trace::RecordSink* observer =
        nullptr;                       // gets every record on the acquisition thread, whatever the plan keeps
    std::function<void()> beforeStart; // on the acquisition thread, before the source touches its device
};

class CaptureJob final : trace::RecordSink {
public:
    // What the source has observed so far.
    struct Counts {
        std::uint64_t packets = 0;
        std::uint64_t events = 0;
        measure::Losses losses;

        Timestamp latestEvent;
        std::optional<Timestamp> began;
    };

    // Throws an input Error for a plan that does not suit the destination, and a disk Error.
    CaptureJob(std::unique_ptr<Source> source, CaptureSetup setup);
    ~CaptureJob() override; // stops, and waits for the adapter to leave the ring

    void start();
    void stop() { m_acquisition.stop(); }
    bool isStopping() const { return m_acquisition.isStopping(); }

    // After start(). Once it is finished, the adapter is off the ring and the recording is closed.
    bool waitUntilFinished(Duration timeout) const;
    bool isFinished() const { return waitUntilFinished(0s); }

    // Only once it is finished. Exceptions of every type arrive here, from both of its threads.
    const std::vector<Error>& errors() const { return m_errors; }

    Counts counts() const;
    std::vector<recording::News> takeNews();
    Acquisition& acquisition() { return m_acquisition; }
    const recording::Plan& plan() const { return m_setup.plan; }
    recording::Recording* recording() { return m_recording; }                 // null without a destination
    recording::LiveTrace* liveTrace() { return m_live ? &*m_live : nullptr; } // null but for ToNewFile

private:
    void openRecording();
    void capture();
    void closeRecording();
    void attempt(void (CaptureJob::*step)());

    void addPacket(Timestamp time, arcnet::NodeId source, arcnet::NodeId destination, ByteView data,
                   arcnet::Outcome outcome) override;
    void addEvent(Timestamp time, const trace::Event& event) override;

    CaptureSetup m_setup;
    Acquisition m_acquisition;
    std::optional<recording::LiveTrace> m_live;
    std::optional<recording::Recording> m_plain;
    recording::Recording* m_recording = nullptr; // in one of those two
    std::vector<Error> m_errors;

    mutable std::mutex m_mutex; // for the next two
    Counts m_counts;
    QString m_advice;

    std::future<void> m_thread; // last, so that it ends before what it uses
};

} // namespace arcscope::source
