#include "device/emulator/tap/line_sampler.h"

#include "core/line/bits.h"

namespace arcscope::emulator {

using line::Tick;

namespace {

// The first sample after that moment. It is a hair early, so that rounding cannot move an exact one.
Tick sampleAfter(double ticks)
{
    return Tick(ticks + 1 - 1e-4);
}

} // namespace

double usualSampleRate(arcnet::DataRate rate)
{
    return (rate < arcnet::DataRate::Kbit2500 ? 2e6 : 1.5e6) * (1 << int(rate));
}

LineSampler::LineSampler(Network& network, const Scenario& scenario, double sampleRate)
    : m_network(network)
    , m_spec(scenario.tap)
    , m_info{"emulator", {"D0"}, sampleRate, sampleRate, true}
    , m_bit(bitTime(scenario.line.rate))
    , m_dice(scenario.seed, 0x7A9)
    , m_level((scenario.line.signalling == arcnet::Signalling::Backplane) != m_spec.inverted)
{
    m_nextGlitch = m_spec.glitches > 0 ? chanceBelowOne() * sampleRate / m_spec.glitches : HUGE_VAL;
    network.line().observe([this](const Frame& frame) { draw(frame); });
}

void LineSampler::spell(const Frame& frame)
{
    m_cells.clear();
    if (frame.kind == FrameKind::Burst) {
        for (int cell = 1; cell <= line::burstCells; ++cell)
            m_cells.push_back(cell % line::burstGroupCells != 0);
        return;
    }

    const std::uint8_t to = frame.destination.value();
    m_characters = {line::firstCharacters[std::size_t(frame.kind)]};
    if (frame.kind == FrameKind::Token || frame.kind == FrameKind::Enquiry) {
        m_characters.insert(m_characters.end(), 2, to);
    } else if (frame.kind == FrameKind::Packet) {
        m_characters.insert(m_characters.end(), {frame.sender.value(), to, to});
        if (arcnet::isLongPacket(frame.data.size()) || frame.data.empty())
            m_characters.push_back(0);
        m_characters.push_back(std::uint8_t(512 - frame.data.size()));
        m_characters.insert(m_characters.end(), frame.data.begin(), frame.data.end());
        const std::uint16_t crc = m_spec.crc.of(m_characters);
        m_characters.insert(m_characters.end(), {std::uint8_t(crc), std::uint8_t(crc >> 8)});
    }
    m_cells.assign(line::cellsOf(m_characters.size()), 1);
    for (auto cell = m_cells.begin() + line::alertCells; const std::uint8_t character : m_characters) {
        for (int bit = 0; bit < line::characterCells; ++bit)
            *cell++ = (character << line::leadInCells | line::leadIn) >> bit & 1;
    }

    // No node could read it, so we must not. The pulses of two frames can add up to a third that looks
    // intact.
    if (frame.collided)
        m_cells[line::alertCells + line::leadInCells - 1] = 1;
    else if (frame.damaged)
        m_cells[m_dice.next() % m_cells.size()] ^= 1;
}

void LineSampler::draw(const Frame& frame)
{
    if (frame.masked)
        return;
    spell(frame);
    const Duration bit = bitTime(frame.coding.rate);
    const double cell = toSeconds(bit) * m_info.ticksPerSecond / (1 + frame.clockError);
    const double width = cell * (frame.coding.signalling == arcnet::Signalling::Backplane ? 0.5 : 0.25);
    const double start = ticksAt(frame.start);
    const double jitter = m_spec.jitter * cell;
    const std::size_t sent = std::min<std::size_t>(m_cells.size(), (frame.end - frame.start) / bit);

    const std::size_t known = m_pulses.size();
    m_pulses.resize(known + sent + 1);
    std::size_t count = known;
    std::uint64_t chance = m_dice.next();
    for (std::size_t i = 0; i < sent; ++i) {
        chance = chance * 6364136223846793005 + 1442695040888963407; // Knuth's; the dice would take too long
        const double lead = start + double(Tick(i)) * cell + jitter * double(Tick(chance)) * 0x1p-63;
        m_pulses[count] = {std::max(sampleAfter(lead), m_end), sampleAfter(lead + width)};
        count += m_cells[i] & (m_pulses[count].first < m_pulses[count].second ? 1 : 0);
    }
    m_pulses.resize(count);
    mergePulses(known);
}

// Those from that place on are new.
void LineSampler::mergePulses(std::size_t from)
{
    if (from == m_pulses.size())
        return;
    const auto added = m_pulses.begin() + std::ptrdiff_t(from);
    auto first = added;
    if (const Tick earliest = added->first - Tick(2 * m_spec.jitter * ticksAt(Instant(m_bit)));
        from > 0 && std::prev(added)->second >= earliest)
        first =
            std::ranges::lower_bound(m_pulses.begin(), added, earliest, {}, &std::pair<Tick, Tick>::second);
    if (!std::is_sorted(first, m_pulses.end()))
        std::sort(first, m_pulses.end());
    auto last = first;
    for (auto each = first + 1; each != m_pulses.end(); ++each) {
        if (each->first <= last->second)
            last->second = std::max(last->second, each->second);
        else
            *++last = *each;
    }
    m_pulses.erase(last + 1, m_pulses.end());
}

void LineSampler::runUntil(Instant time, Instant last)
{
    m_network.clock().runUntil(time);
    const Instant settled =
        std::min(time, m_network.line().oldestStart()) - 16 * m_bit; // pulses come early too
    m_end = std::max(m_end, Tick(std::llround(ticksAt(std::min(settled, last)))));

    m_level = m_level != (m_edges.size() % 2 == 1);
    m_edges.clear();
    auto pulse = m_pulses.begin();
    for (; pulse != m_pulses.end() && pulse->first < m_end; ++pulse) {
        if (!m_isInPulse)
            m_edges.push_back(pulse->first);
        m_isInPulse = pulse->second >= m_end;
        if (m_isInPulse)
            break;
        m_edges.push_back(pulse->second);
    }
    m_pulses.erase(m_pulses.begin(), pulse);
    addGlitches(m_end);
}

// Each turns one sample over.
void LineSampler::addGlitches(Tick until)
{
    const std::size_t known = m_edges.size();
    const double meanPause = m_info.ticksPerSecond / std::max(m_spec.glitches, 1e-9);
    for (; m_nextGlitch + 1 < double(until); m_nextGlitch += 2 + 2 * meanPause * chanceBelowOne())
        m_edges.insert(m_edges.end(), {Tick(m_nextGlitch), Tick(m_nextGlitch) + 1});
    m_nextGlitch = std::max(m_nextGlitch, double(until));
    if (m_edges.size() == known)
        return;

    std::inplace_merge(m_edges.begin(), m_edges.begin() + std::ptrdiff_t(known), m_edges.end());
    std::size_t count = 0;
    for (const Tick edge : m_edges) {
        if (count > 0 && m_edges[count - 1] == edge)
            --count;
        else
            m_edges[count++] = edge;
    }
    m_edges.resize(count);
}

line::Edges LineSampler::edgesOf(int channel)
{
    return channel == 0 ? line::Edges{m_level, m_edges} : line::Edges();
}

} // namespace arcscope::emulator
