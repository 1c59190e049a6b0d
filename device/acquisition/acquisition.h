// One capture from start to end: attaches an adapter, passes on what it observes, and leaves the ring.
// run() occupies the acquisition thread. stop() and status() are for any thread.
#pragma once

#include "core/trace/record_sink.h"
#include "device/acquisition/attach_options.h"
#include "device/acquisition/clock_watch.h"
#include "device/acquisition/order.h"
#include "device/usb/usb_host.h"

#include <QStringList>

#include <functional>
#include <memory>

namespace arcscope::acquisition {

class CaptureLoop;

struct StopConditions {
    std::optional<Duration> duration;     // from when the adapter is first ready
    std::optional<std::uint64_t> packets; // events do not count
};

struct Status {
    enum class Phase { Attaching, Capturing, WaitingForAdapter, Finished };

    Phase phase = Phase::Attaching;
    QString activity; // what is going on, for people: "Starting the adapter"
    Mode mode = Mode::Join;
    bool emulated = false;
    std::optional<arcnet::DataRate> rate;
    std::optional<arcnet::NodeId> id;
    bool onRing = false;        // the adapter has been given the token
    bool inGap = false;         // the adapter was lost, and is not observing again yet
    int gaps = 0;               // how often that has happened since the capture began
    std::optional<int> percent; // how far the activity has got, where that is known
    QStringList notes;          // what was assumed, and each fallback taken; the list only grows

    bool operator==(const Status&) const = default;
};

// "156.25 kbit/s · joined as 200"
QString describe(const Status& status);

class Acquisition {
public:
    // Throws an input Error for a device name or scenario that cannot be used. Touches no device yet.
    explicit Acquisition(const AttachOptions& options);
    Acquisition(AttachOptions options, std::shared_ptr<usb::UsbHost> host);
    ~Acquisition();

    // Called on the acquisition thread whenever the status changes. Set it before run().
    void onStatus(std::function<void(const Status&)> handler);

    // Takes the place of the PC's clocks, which are watched for a sleep or a step. Set it before run().
    void setClocks(Clocks clocks);

    // Returns when a stop condition is met or stop() was called, and throws an Error when it cannot go on.
    // Either way the adapter has left the ring. The sink hears nothing until the adapter is ready.
    void run(trace::RecordSink& sink, const StopConditions& conditions = {});

    void stop();
    Status status() const;

    // From any thread, at any time. An order waits for the adapter to be ready; an event does not.
    void submit(Order order);
    void record(const trace::Event& event);

    // The calendar time on the host's clock, which a quiet line's timeline needs. Any thread may ask.
    Timestamp now() const;

private:
    std::unique_ptr<CaptureLoop> m_loop;
};

} // namespace arcscope::acquisition
