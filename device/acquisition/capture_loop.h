// The loop behind an Acquisition: attaches the adapter, runs its jobs, and attaches it again after a fault.
// acquisition.h says what each public function does, and which thread may call it.
#pragma once

#include "device/acquisition/acquisition.h"
#include "device/acquisition/attachment.h"
#include "device/acquisition/capture_journal.h"
#include "device/acquisition/order_queue.h"

#include <atomic>
#include <mutex>

namespace arcscope::acquisition {

class CaptureLoop {
public:
    CaptureLoop(AttachOptions options, std::shared_ptr<usb::UsbHost> host);

    void onStatus(std::function<void(const Status&)> handler) { m_statusHandler = std::move(handler); }
    void setClocks(Clocks clocks) { m_clocks = ClockWatch(std::move(clocks)); }
    void run(trace::RecordSink& sink, const StopConditions& conditions);

    void stop();
    void submit(Order order);
    void record(const trace::Event& event);
    Status status() const;
    Timestamp calendarTime() const;

private:
    void captureUntilStopped();
    Task<> attach();
    Task<> open(usb::DeviceInfo device, bool justPlugged);
    void begin();
    void describeAttachment(trace::Event& event);
    bool attend();
    void watchTime(Instant now);
    void recoverFrom(const usb22::AdapterError& error);
    void detach();
    void finish();
    void change(const std::function<void(Status&)>& edit);

    const std::shared_ptr<usb::UsbHost> m_host;
    ClockWatch m_clocks;
    std::function<void(const Status&)> m_statusHandler;
    OrderQueue m_orders;
    AttachOptions m_options;
    StopConditions m_conditions;
    scheduler::Scheduler m_scheduler;
    std::optional<CaptureJournal> m_journal;
    std::optional<Attachment> m_attachment;
    bool m_working = false;
    Instant m_end = never;

    QString m_port;                                    // where the adapter was last
    std::optional<usb22::AdapterError::Cause> m_fault; // why nothing is being observed
    Instant m_faultAt;
    int m_recentFaults = 0;

    // Other threads reach these, besides the order queue and the host's wake() and epoch().
    std::atomic<bool> m_stopAsked = false;
    std::atomic<Instant> m_present;
    std::atomic<Duration> m_slept{};
    mutable std::mutex m_mutex;
    Status m_status;
    std::vector<trace::Event> m_posted;
    std::atomic<bool> m_hasPosted = false;
};

} // namespace arcscope::acquisition
