// Follows the token from frame to frame, and so infers who sent each frame and whether it was answered.
// Only packets name their sender. It holds each frame back until the next one, or a silence, has shown that.
#pragma once

#include "core/arcnet/timing.h"
#include "core/line/crc.h"
#include "core/line/frame.h"

#include <functional>

namespace arcscope::line {

class Exchanges {
public:
    using Handler = std::function<void(const Frame&)>;
    Exchanges(arcnet::DataRate rate, CrcLearner& crc, Handler handler);

    void add(const Frame& frame);

    // No frame begins before that time. Gives the same for the frames that are handed on.
    Duration reach(Duration time);

    void finish(); // the recording has ended, or has a gap

private:
    // What a pause can be, at one setting of the timeouts.
    struct Waits {
        arcnet::Timeouts timeouts;
        Duration response;
        Duration idle;
    };

    struct Claim {
        arcnet::NodeId node;
        arcnet::Timeouts timeouts;
    };

    void place(Frame& frame);
    std::optional<arcnet::Timeouts> waitBefore(const Frame& frame, const std::optional<Claim>& claim) const;
    std::optional<Claim> claimBefore(const Frame& frame) const;
    void placeAnswer(Frame& frame);
    void handOn();

    arcnet::Timing m_timing;
    std::array<Waits, 4> m_waits;
    CrcLearner& m_crc;
    Handler m_handler;

    std::optional<Frame> m_last;
    bool m_isHeld = false; // it has not been handed on
    Bytes m_characters;    // its own
    arcnet::NodeId m_holder;
    bool m_isHolderSure = false;
    bool m_isCableLong = false;                     // an answer has taken nearly as long as a timeout
    arcnet::NodeId m_asked;                         // by the holder's last enquiry
    std::array<arcnet::NodeId, 256> m_successors{}; // whom each node invited last
    std::array<std::optional<arcnet::Timeouts>, 256> m_timeouts{};
};

} // namespace arcscope::line
