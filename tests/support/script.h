// Plays a made-up capture into a sink. Packet n says "n", and is dated n tenths of a second after the start.
#pragma once

#include "core/trace/record_sink.h"

namespace arcscope::test {

class Script {
public:
    static constexpr Timestamp start{1'700'000'000s};

    explicit Script(trace::RecordSink& sink)
        : m_sink(sink)
    {
    }

    Timestamp now() const { return start + m_number * 100ms; }

    // An event at the time of the last packet: "node-left id=5".
    Script& say(const QByteArray& line)
    {
        m_sink.addEvent(now(), trace::Event::parse(viewOf("<134>" + line)));
        return *this;
    }

    // The packets that follow the last one, from that node, up to number `last`.
    Script& sendUntil(qint64 last, int source = 5)
    {
        while (m_number < last) {
            const QByteArray data = QByteArray::number(++m_number);
            m_sink.addPacket(now(), arcnet::NodeId(source), arcnet::NodeId(1), viewOf(data));
        }
        return *this;
    }

private:
    trace::RecordSink& m_sink;
    qint64 m_number = 0;
};

} // namespace arcscope::test
