// The running capture, as its source sees it. For the acquisition thread only. None of these throws: after
// a failure further on, attend() says to stop.
#pragma once

#include "device/controller/journal.h"
#include "device/source/status.h"

namespace arcscope::source {

class CaptureContext {
public:
    virtual ~CaptureContext() = default;

    // Takes the packets, events and notes. It holds them back until the capture has begun.
    virtual controller::Journal& journal() = 0;

    // Does the capture's chores, and gives whether it is time to stop. Call it after every wait.
    virtual bool attend() = 0;

    // The time between the last two calls of attend().
    virtual Duration lastInterval() const = 0;

    virtual const StopConditions& conditions() const = 0;

    // When the duration runs out. It changes when the capture begins, and after a sleep of the PC.
    virtual Instant end() const = 0;

    // Packets dated later than the present are not part of the capture.
    virtual void endNow() = 0;

    // The source's time at which the PC's calendar clock showed this, as in a time stamp from the kernel.
    virtual Instant instantOf(Timestamp pcTime) const = 0;

    // The source is observing for the first time. The event becomes the first record, with the format and the
    // program filled in.
    virtual void begin(trace::event::CaptureStarted started) = 0;
    virtual bool hasBegun() const = 0;

    // Nothing has been observed since that instant. Within a gap, this only changes its cause.
    virtual void beginGap(const char* cause, Instant since) = 0;

    // The source is observing again. The gap, if there is one, becomes a possible loss.
    virtual void endGap() = 0;

    // Nothing was observed during the span that ends now.
    virtual void possibleLoss(const char* cause, Duration span) = 0;

    virtual const Status& currentStatus() const = 0;
    virtual void changeStatus(const std::function<void(Status&)>& edit) = 0;

    // The two changes of status that every source makes.
    virtual void showCapturing() = 0;
    virtual void showWaiting(const QString& reason) = 0;
};

} // namespace arcscope::source
