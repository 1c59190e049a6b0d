// Where a live capture comes from: an adapter, a network interface, a pipe.
// A source only observes. Stop conditions, the watch on the PC's clocks and gaps are the Acquisition's.
#pragma once

#include "device/commands/command.h"
#include "device/scheduler/clock.h"
#include "device/source/capture_context.h"
#include "device/source/self_test_report.h"

#include <stop_token>

namespace arcscope::source {

class Source {
public:
    // How the source's clock relates to the PC's.
    enum class Pace {
        RealTime,    // it cannot wait for a slow disk, and a sleep of the PC is a gap
        Independent, // it can wait, and the PC's clocks mean nothing to it
    };

    virtual ~Source() = default;

    virtual scheduler::Clock& clock() = 0;
    virtual Pace pace() const { return Pace::RealTime; }

    // Its capabilities, and what else is known before it runs.
    virtual Status initialStatus() const = 0;

    // Occupies the acquisition thread until capture.attend() says to stop, or the input ends. Called once.
    // However it ends, even by an exception from anywhere, it leaves nothing of its own on the network.
    virtual void run(CaptureContext& capture) = 0;

    // From any thread, at any time. A source that can neither send nor reach registers fails the command.
    virtual void submit(commands::Command command);

    // In place of run(), for a source with registers. When stopped, it reports what it has.
    virtual SelfTestReport selfTest(const std::stop_token& stop,
                                    const std::function<void(const QString&)>& progress);
};

} // namespace arcscope::source
