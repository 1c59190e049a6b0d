// Gives the records of a line to a sink, in order of time. Time zero of the line is Timestamp().
#pragma once

#include "core/trace/record_sink.h"

namespace arcscope::line {

constexpr trace::event::Microseconds microsecondsOf(Duration duration)
{
    return std::chrono::round<trace::event::Microseconds>(duration);
}

class RecordWriter {
public:
    explicit RecordWriter(trace::RecordSink& sink)
        : m_sink(sink)
    {
    }

    Duration now() const { return m_now; }
    void advanceTo(Duration time) { m_now = std::max(m_now, time); }

    void write(const trace::Event& event) { m_sink.addEvent(Timestamp(m_now), event); }
    void write(arcnet::NodeId source, arcnet::NodeId destination, ByteView data, arcnet::Outcome outcome)
    {
        m_sink.addPacket(Timestamp(m_now), source, destination, data, outcome);
    }

private:
    trace::RecordSink& m_sink;
    Duration m_now{};
};

} // namespace arcscope::line
