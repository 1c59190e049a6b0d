// Records the unusual frames, and the frames around them. A line that is always in trouble would fill any
// disk, so each has an allowance.
#pragma once

#include "core/line/frame.h"
#include "core/line/records/allowance.h"
#include "core/line/records/record_writer.h"

namespace arcscope::line {

class FrameKeeper {
public:
    static constexpr std::size_t framesAround = 16;

    enum class Interest : std::uint8_t {
        None,
        Sequel,  // it is kept if the frame before it was, as in the search for the nodes
        Refusal, // a NAK, or no answer to an enquiry or a packet. Some networks have these all the time
        Trouble,
    };

    explicit FrameKeeper(RecordWriter& writer)
        : m_writer(writer)
    {
    }

    // False for an unusual one that is beyond the allowance. A packet gets its record elsewhere.
    bool add(const Frame& frame, Interest interest)
    {
        if (interest != Interest::None || m_toKeep > 0) [[unlikely]]
            return addWithCare(frame, interest);
        remember(frame);
        return true;
    }

    bool isStale() const { return !m_kept.empty() && m_writer.now() > m_kept.front().since + 1s; }
    void flush();

private:
    struct Allowances {
        Allowance unusual;
        Allowance around;
    };

    bool addWithCare(const Frame& frame, Interest interest);
    void writeUnusual(const Frame& frame);
    void remember(const Frame& frame)
    {
        if (frame.kind != FrameKind::Packet && frame.isIntact())
            m_recent[m_remembered++ % framesAround] = listed(frame);
    }

    // Until it is written, `since` holds its start.
    static trace::event::ListedFrame listed(const Frame& frame)
    {
        return {frame.kind, frame.sender, frame.destination, frame.start, frame.end - frame.start};
    }

    RecordWriter& m_writer;
    Allowances m_forTrouble{{2000, 10}, {50'000, 50}};
    Allowances m_forRefusals{{200, 1}, {4000, 5}};
    Allowance* m_paying = nullptr; // for the frames that are being kept

    std::array<trace::event::ListedFrame, framesAround> m_recent{};
    std::size_t m_remembered = 0;
    std::vector<trace::event::ListedFrame> m_kept;
    std::size_t m_toKeep = 0;
};

} // namespace arcscope::line
