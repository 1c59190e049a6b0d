// The emulated logic analyzer: draws the frames on a network's trunk as the pulses that a receiver would
// give, and samples them. Where frames overlap, a pulse of either shows.
#pragma once

#include "core/line/samples.h"
#include "device/emulator/network/network.h"
#include "device/emulator/software/dice.h"

namespace arcscope::emulator {

// About ten samples to a bit: 2 MHz for 156.25 kbit/s, and 24 MHz for 2.5 Mbit/s.
double usualSampleRate(arcnet::DataRate rate);

// Its ticks count from the network's time zero, and the line is on channel 0.
class LineSampler final : public line::Stretch {
public:
    // It becomes the observer of the trunk, and must not outlive the network.
    LineSampler(Network& network, const Scenario& scenario, double sampleRate);
    Q_DISABLE_COPY_MOVE(LineSampler)
    ~LineSampler() override { m_network.line().observe({}); }

    const line::SampleInfo& info() const { return m_info; }

    // Runs the network until then, and makes this the next stretch. That ends sooner where a frame is still
    // under way, and never after `last`. Steps of bestStep() keep it small.
    void runUntil(Instant time, Instant last = never);
    Duration bestStep() const { return 20'000 * m_bit; }

    line::Tick end() const override { return m_end; }
    line::Edges edgesOf(int channel) override;

private:
    void draw(const Frame& frame);
    void spell(const Frame& frame);
    void mergePulses(std::size_t from);
    void addGlitches(line::Tick until);
    double chanceBelowOne() { return double(m_dice.next() >> 11) * 0x1p-53; }
    double ticksAt(Instant time) const { return toSeconds(time.time_since_epoch()) * m_info.ticksPerSecond; }

    Network& m_network;
    TapSpec m_spec;
    line::SampleInfo m_info;
    Duration m_bit;
    Dice m_dice;

    std::vector<std::uint8_t> m_cells; // of the frame in hand, 0 or 1 each
    Bytes m_characters;
    std::vector<std::pair<line::Tick, line::Tick>>
        m_pulses; // that are drawn and not handed out; in order, apart
    double m_nextGlitch = 0;

    std::vector<line::Tick> m_edges;
    bool m_level;             // before them
    bool m_isInPulse = false; // the first of m_pulses began in an earlier stretch
    line::Tick m_end = 0;
};

} // namespace arcscope::emulator
