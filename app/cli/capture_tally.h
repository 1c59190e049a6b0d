// Counts what a capture observes on its way to the recorder. Any thread may ask for the counts.
#pragma once

#include "core/recording/recording.h"

#include <QJsonObject>

#include <atomic>

namespace arcscope::cli {

class CaptureTally : public trace::RecordSink {
public:
    CaptureTally(recording::Recording& recording, const recording::Plan& plan)
        : m_recording(recording)
        , m_recorder(recording.recorder())
        , m_rotates(plan.rotation.isOn())
        , m_hasTrigger(plan.trigger)
    {
    }

    void addPacket(Timestamp time, arcnet::NodeId source, arcnet::NodeId destination, ByteView data) override;
    void addEvent(Timestamp time, const trace::Event& event) override;

    bool empty() const { return m_packets == 0 && m_events == 0; }

    // "120 packets, no known loss"
    QString describe() const;
    QJsonObject toJson() const;

private:
    recording::Recording& m_recording;
    trace::Recorder& m_recorder;
    bool m_rotates;
    bool m_hasTrigger;
    std::atomic<std::uint64_t> m_packets = 0;
    std::atomic<std::uint64_t> m_events = 0;
    std::atomic<std::uint64_t> m_possibleLosses = 0;
};

} // namespace arcscope::cli
