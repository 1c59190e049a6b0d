// Samples from a logic analyzer, through sigrok-cli as a child process. That ends without an error at an
// overrun or an unplug, so every end that we did not ask for is an outage, after which it is started again.
#pragma once

#include "core/platform/child_process.h"
#include "device/logic/raw_samples.h"
#include "device/logic/sample_feed.h"
#include "device/logic/sigrok_plan.h"
#include "device/scheduler/real_clock.h"
#include "device/source/clock_watch.h"

namespace arcscope::logic {

struct SigrokTimes {
    Duration start = 30s;           // for the first sample, which may have to wait for the firmware
    Duration stall = 3s;            // without a sample, or by which the samples fall behind the PC's clock
    Duration shortestPause = 100ms; // before a restart. It doubles while the runs stay short
    Duration longestPause = 2s;
};

class SigrokFeed final : public SampleFeed {
public:
    explicit SigrokFeed(SigrokRequest request, SigrokTimes times = {},
                        source::Clocks clocks = source::readSystemClocks);

    source::Source::Pace pace() const override { return source::Source::Pace::RealTime; }
    Timestamp epoch() const override { return m_clock.epoch(); }
    Instant now() const override { return m_clock.now(); }
    const line::SampleInfo& info() const override { return m_plan.info; }
    Delivery next(controller::Journal& journal) override;
    void close() override;

private:
    bool hasPlan() const { return !m_plan.arguments.isEmpty(); }
    void start();
    Delivery readDescription(controller::Journal& journal);
    Delivery readSamples();
    Delivery awaitMore();
    bool hasFallenBehind(line::Tick end);
    Outage interrupt(Outage outage);

    const SigrokRequest m_request;
    const SigrokTimes m_times;
    scheduler::RealClock m_clock;
    source::ClockWatch m_clocks;
    SigrokPlan m_plan;
    QByteArray m_description;

    std::optional<platform::ChildProcess> m_child;
    RawSamples m_samples;
    std::optional<Instant> m_origin; // once this child has given samples
    Instant m_heardAt;               // its last samples, or its start
    Duration m_usualLag{};

    Instant m_restartAt;
    Duration m_pause{};
    bool m_suspectsOverrun = false;  // the last run ended with no reason, and no restart has failed since
    line::Stretch* m_held = nullptr; // while that is reported
};

} // namespace arcscope::logic
