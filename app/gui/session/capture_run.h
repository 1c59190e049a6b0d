// One capture on its own thread, recorded to a new file. The window's thread asks, and never waits.
#pragma once

#include "app/gui/session/recording_options.h"
#include "core/recording/live_trace.h"

#include <QFuture>

#include <atomic>
#include <thread>

namespace arcscope::gui {

class CaptureRun {
public:
    // The adapter is not touched before `usbInUse` has finished. Throws an Error for options that
    // cannot be used, and when no file can be made.
    CaptureRun(const acquisition::AttachOptions& options, std::shared_ptr<usb::UsbHost> host,
               const RecordingOptions& wishes, QFuture<void> usbInUse);
    ~CaptureRun(); // stops, and waits for the adapter to leave the ring

    void stop();
    bool isStopping() const { return m_stopping; }
    bool isFinished() const { return m_finished; }
    const std::vector<Error>& errors() const { return m_errors; } // only once it is finished

    acquisition::Acquisition& acquisition() { return m_acquisition; }
    usb::UsbHost& host() { return *m_host; }
    recording::LiveTrace& trace() { return m_trace; }
    const recording::Plan& plan() const { return m_plan; }

private:
    void capture(const acquisition::StopConditions& conditions, bool keepAwake);
    void attempt(const std::function<void()>& step);

    std::shared_ptr<usb::UsbHost> m_host;
    acquisition::Acquisition m_acquisition;
    recording::Plan m_plan;
    recording::LiveTrace m_trace;
    std::vector<Error> m_errors;
    std::atomic<bool> m_stopping = false;
    std::atomic<bool> m_finished = false;
    std::jthread m_thread; // last, so that it ends before what it uses
};

} // namespace arcscope::gui
