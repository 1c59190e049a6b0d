// A USB22's life cycle: attaches it, runs its jobs, attaches it again after a fault, and leaves the ring.
#pragma once

#include "device/commands/command_runner.h"
#include "device/source/source.h"
#include "device/usb22/attachment.h"

namespace arcscope::usb22 {

class Usb22Source : public source::Source {
public:
    // Throws an input Error when a real adapter has no mode.
    Usb22Source(SourceOptions options, std::shared_ptr<usb::UsbHost> host);

    scheduler::Clock& clock() override { return *m_host; }
    Pace pace() const override { return m_pace; }
    source::Status initialStatus() const override;
    void run(source::CaptureContext& capture) override;
    void submit(commands::Command command) override;
    source::SelfTestReport selfTest(const std::stop_token& stop,
                                    const std::function<void(const QString&)>& progress) override;

private:
    void captureUntilStopped();
    bool attend();
    void followRing();
    Task<> attach();
    Task<> open(usb::DeviceInfo device, bool justPlugged);
    void beginObserving();
    trace::event::Settings attachedSettings();
    void recoverFrom(const AdapterError& error);
    void detach();
    void closeCommands();

    const std::shared_ptr<usb::UsbHost> m_host;
    SourceOptions m_options;
    const Pace m_pace;
    scheduler::Scheduler m_scheduler;
    commands::CommandRunner m_commands;
    source::CaptureContext* m_capture = nullptr; // during run()
    std::optional<Attachment> m_attachment;
    bool m_working = false;
    QString m_port;                             // where the adapter was last
    std::optional<AdapterError::Cause> m_fault; // why nothing is being observed
    Instant m_faultAt;
    int m_recentFaults = 0;
};

} // namespace arcscope::usb22
