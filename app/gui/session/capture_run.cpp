#include "app/gui/session/capture_run.h"

#include "app/desktop/desktop.h"
#include "core/base/tr.h"

namespace arcscope::gui {

CaptureRun::CaptureRun(const acquisition::AttachOptions& options, std::shared_ptr<usb::UsbHost> host,
                       const RecordingOptions& wishes, QFuture<void> usbInUse)
    : m_host(std::move(host))
    , m_acquisition(options, m_host)
    , m_plan(wishes.plan)
    , m_trace(
          {.whenBehind = options.outrunsTheClock() ? trace::WhenBehind::Wait : trace::WhenBehind::CountLoss,
           .duration = wishes.stop.duration,
           .stopCapture = [this] { stop(); },
           .now = [this] { return m_acquisition.now(); }},
          wishes.folder.isEmpty() ? trace::captureFolder() : wishes.folder, m_plan)
    , m_thread([this, conditions = wishes.stop,
                keepAwake = m_plan.needsPcAwake(options.isEmulated()) && !options.outrunsTheClock(),
                usbInUse = std::move(usbInUse)]() mutable {
        usbInUse.waitForFinished();
        if (!m_stopping)
            attempt([&] { capture(conditions, keepAwake); });
        attempt([&] { m_trace.finish(); });
        m_finished = true;
    })
{
}

CaptureRun::~CaptureRun()
{
    stop();
}

void CaptureRun::stop()
{
    m_stopping = true;
    m_acquisition.stop();
}

void CaptureRun::capture(const acquisition::StopConditions& conditions, bool keepAwake)
{
    std::optional<desktop::KeepAwake> awake;
    if (keepAwake && !awake.emplace().problem().isEmpty())
        m_trace.recording().tell({recording::News::Kind::Advice, awake->problem()});
    m_acquisition.run(m_trace.begin(), conditions);
}

void CaptureRun::attempt(const std::function<void()>& step)
{
    try {
        step();
    } catch (const Error& error) {
        m_errors.push_back(error);
    } catch (const std::exception& failure) {
        m_errors.emplace_back(Error::Kind::Device,
                              Tr::tr("The capture ended unexpectedly: %1.").arg(failure.what()));
    }
}

} // namespace arcscope::gui
