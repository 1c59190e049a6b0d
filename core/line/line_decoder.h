// The whole way from a recording's channels to frames with their senders, streaming and in constant memory.
//
//     LineDecoder decoder(reader.info(), {}, listener);
//     while (Stretch* stretch = reader.next(stop))
//         decoder.add(*stretch);
//     decoder.finish();
#pragma once

#include "core/line/exchanges.h"
#include "core/line/frame_decoder.h"
#include "core/line/line_search.h"

namespace arcscope::line {

class LineListener {
public:
    virtual ~LineListener() = default;

    // Before all else. Again if the line turns out to have changed, as when its wires were swapped.
    virtual void found(const Coding& /*coding*/) { }

    // The line's channel from the tick `first` to `end`, before the frames in it. Tick zero is at `origin`.
    virtual void sawEdges(Edges /*edges*/, Tick /*first*/, Tick /*end*/, Duration /*origin*/) { }

    virtual void sawFrame(const Frame& frame) = 0;

    // No frame that is still to come begins before this.
    virtual void reached(Duration /*time*/) { }
};

QString describeUndersampling(); // a sentence

class LineDecoder {
public:
    // Throws an input Error for a channel that the recording lacks.
    LineDecoder(SampleInfo info, LineChoice choice, LineListener& listener);
    Q_DISABLE_COPY_MOVE(LineDecoder)
    ~LineDecoder() = default;

    void add(Stretch& stretch);
    void finish();

    // After finish(), for a recording with a gap: its ticks count from zero again, which is at that time.
    void resumeAt(Duration origin);

    const SampleInfo& info() const { return m_info; }
    const std::optional<Coding>& coding() const { return m_coding; }
    const CrcLearner& crc() const { return m_crc; }
    Duration length() const { return m_origin + m_info.timeOf(m_end); }
    std::uint64_t glitches() const { return m_glitches + (m_frames ? m_frames->glitches() : 0); }

    // While there is no coding: what was seen in its place.
    const LineSearch& search() const { return *m_search; }

    // Whether there are fewer samples to a bit than there should be.
    bool isUndersampled() const;

private:
    void begin(const Coding& coding, Tick first);
    void decode(Edges edges, Tick first, Tick end);
    void takeFrame(Frame& frame);
    void searchAgain(Stretch& stretch);

    SampleInfo m_info;
    LineChoice m_choice;
    LineListener& m_listener;
    CrcLearner m_crc;
    std::optional<LineSearch> m_search;
    std::optional<Coding> m_coding;
    std::optional<FrameDecoder> m_frames;
    std::optional<Exchanges> m_exchanges;
    Duration m_origin{};
    Duration m_reached{};
    Tick m_end = 0;
    std::optional<Duration> m_unreadableSince;
    std::uint64_t m_glitches = 0; // before the last gap
};

} // namespace arcscope::line
