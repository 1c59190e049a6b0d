#include "app/gui/session/capture_run.h"

#include "core/base/tr.h"

namespace arcscope::gui {

CaptureRun::CaptureRun(const acquisition::AttachOptions& options, std::shared_ptr<usb::UsbHost> host,
                       const acquisition::StopConditions& conditions, QFuture<void> usbInUse)
    : m_host(std::move(host))
    , m_acquisition(options, m_host)
    , m_recording(options.fast ? trace::WhenBehind::Wait : trace::WhenBehind::CountLoss)
    , m_thread([this, conditions, usbInUse = std::move(usbInUse)]() mutable {
        usbInUse.waitForFinished();
        if (!m_stopping)
            attempt([&] { m_acquisition.run(m_recording.sink(), conditions); });
        attempt([&] { m_recording.finish(); });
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
