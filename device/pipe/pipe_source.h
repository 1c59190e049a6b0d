// Captures from a pcap or pcapng that another program is writing to a pipe. Records keep their own times, so
// the clock is the time of the last record, and a slow disk holds the writer up instead of losing packets.
#pragma once

#include "core/trace/read_report.h"
#include "core/trace/trace_reader.h"
#include "device/source/source.h"

namespace arcscope::pipe {

class PipeSource final : public source::Source, scheduler::Clock {
public:
    // "-" is standard input. A rate that is given overrides the one that the input states.
    PipeSource(QString path, std::optional<arcnet::DataRate> rate);

    scheduler::Clock& clock() override { return *this; }
    Pace pace() const override { return Pace::Independent; }
    source::Status initialStatus() const override;
    void run(source::CaptureContext& capture) override;

private:
    Instant now() const override { return m_now; }
    Timestamp epoch() const override { return {}; }

    // Only a record moves this clock, and the wait for one looks at the capture many times a second.
    void waitUntil(Instant /*deadline*/) override { }
    void wake() override { }

    void advanceTo(const trace::Record& record, const trace::Disorder& disorder);
    void begin(const trace::Record& first);
    void takePacket(const trace::Record& record);
    void takeEvent(const trace::Event& event);
    void reportOn(const trace::ReadReport& report);

    QString m_path;
    std::optional<arcnet::DataRate> m_rate;
    source::CaptureContext* m_capture = nullptr; // during run()
    Instant m_now;
    Duration m_setBack{};                  // by how much the input's times have jumped back in all
    std::optional<trace::Event> m_stopped; // the input's own, which is dropped if it is the last record
};

} // namespace arcscope::pipe
