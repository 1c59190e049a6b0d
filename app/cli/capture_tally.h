// Counts what a capture observes on its way to the recorder. Any thread may ask for the counts.
#pragma once

#include "core/trace/recorder.h"

#include <QJsonObject>

#include <atomic>

namespace arcscope::cli {

class CaptureTally : public trace::RecordSink {
public:
    explicit CaptureTally(trace::Recorder& recorder)
        : m_recorder(recorder)
    {
    }

    void addPacket(Timestamp time, arcnet::NodeId source, arcnet::NodeId destination, ByteView data) override;
    void addEvent(Timestamp time, const trace::Event& event) override;

    bool empty() const { return m_packets == 0 && m_events == 0; }

    // "120 packets, no known loss"
    QString describe() const;
    QJsonObject toJson() const;

private:
    trace::Recorder& m_recorder;
    std::atomic<std::uint64_t> m_packets = 0;
    std::atomic<std::uint64_t> m_events = 0;
    std::atomic<std::uint64_t> m_possibleLosses = 0;
};

} // namespace arcscope::cli
