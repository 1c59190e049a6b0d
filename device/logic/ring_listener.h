// Makes a map of the ring from the records of a source that sees every token. That takes one rotation.
#pragma once

#include "core/trace/record_sink.h"

#include <functional>

namespace arcscope::logic {

class RingListener final : public trace::RecordSink {
public:
    // A ring that has not closed by then is reported as it stands.
    static constexpr Duration longestWait = 30s;

    struct Result {
        std::optional<arcnet::DataRate> rate;
        std::optional<trace::event::LineState> state;
        arcnet::NodeSet nodes;
        std::optional<Duration> rotation;
        Duration took{};
    };

    // It is called once, when later records can add nothing.
    explicit RingListener(std::function<void()> done)
        : m_done(std::move(done))
    {
    }

    const Result& result() const { return m_result; }

    void addPacket(Timestamp /*time*/, arcnet::NodeId /*source*/, arcnet::NodeId /*destination*/,
                   ByteView /*data*/, arcnet::Outcome /*outcome*/) override
    {
    }
    void addEvent(Timestamp time, const trace::Event& event) override;

private:
    bool isComplete() const;

    std::function<void()> m_done;
    Result m_result;
    std::optional<Timestamp> m_began;
    bool m_sawBurst = false;
};

} // namespace arcscope::logic
