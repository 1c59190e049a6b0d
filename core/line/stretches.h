// The two forms in which recordings come: samples at even steps, and the times of changes.
#pragma once

#include "core/base/bytes.h"
#include "core/line/samples.h"

namespace arcscope::line {

// Each sample has a bit for each channel, with channel 0 in the lowest bit of its first byte.
class SampleStretch final : public Stretch {
public:
    static constexpr std::size_t maxUnitSize = maxChannels / 8;

    // So many bytes at a time stay in the processor's cache, together with their edges.
    static constexpr std::size_t bestSize = 128 << 10;

    explicit SampleStretch(std::size_t unitSize = 1);

    // Moves on to these samples, which must be whole and must last until the next call.
    void advance(ByteView samples);

    Tick end() const override { return m_start + Tick(m_samples.size() / m_unitSize); }
    Edges edgesOf(int channel) override; // one that the samples have no bit for is low

private:
    std::size_t m_unitSize;
    ByteView m_samples;
    Tick m_start = 0;
    Bytes m_before; // the last sample before this stretch
    Bytes m_last;
    Bytes m_column; // one byte of each sample
    std::vector<Tick> m_ticks;
};

class ChangeStretch final : public Stretch {
public:
    // A reader should end a stretch once it holds so many changes.
    static constexpr std::size_t bestSize = 16'384;

    explicit ChangeStretch(int channels);

    // Begins the next stretch.
    void advance();

    // A channel's first level is no edge, and nor is the level that it has already. Its ticks must not fall.
    void set(int channel, Tick tick, bool level);

    // Time has passed up to here, with or without a change.
    void extendTo(Tick tick) { m_end = std::max(m_end, tick); }

    std::size_t size() const { return m_size; }
    Tick end() const override { return m_end; }
    Edges edgesOf(int channel) override;

private:
    struct Channel {
        std::optional<bool> level; // now
        std::vector<Tick> ticks;
    };

    std::vector<Channel> m_channels;
    std::size_t m_size = 0;
    Tick m_end = 0;
};

} // namespace arcscope::line
