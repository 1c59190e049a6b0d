// Raw samples that another program writes to a pipe, a byte each. They are dated from the arrival of the
// first, and a slow disk holds the writer up.
#pragma once

#include "core/platform/file.h"
#include "device/logic/raw_samples.h"
#include "device/logic/sample_feed.h"
#include "device/scheduler/real_clock.h"

namespace arcscope::logic {

class PipedFeed final : public SampleFeed {
public:
    // "-" is standard input.
    PipedFeed(QString path, double sampleRate);

    source::Source::Pace pace() const override { return source::Source::Pace::Independent; }
    Timestamp epoch() const override { return m_clock.epoch(); }
    Instant now() const override { return m_clock.now(); }
    const line::SampleInfo& info() const override { return m_info; }
    Delivery next(controller::Journal& journal) override;
    void close() override { m_file.reset(); }

private:
    QString m_path;
    line::SampleInfo m_info;
    scheduler::RealClock m_clock;
    std::optional<platform::File> m_file;
    RawSamples m_samples;
    std::optional<Instant> m_origin;
};

} // namespace arcscope::logic
