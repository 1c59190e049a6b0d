#include "core/line/frame_decoder.h"

#include <complex>
#include <numbers>

namespace arcscope::line {

namespace {

// Pulses within a frame are at most 10 cells apart, and a turnaround takes about 32.
constexpr double silenceCells = 16;

constexpr std::size_t longestRun = 32'768; // several bursts that overlap
constexpr std::size_t maxStrays = 2;       // so few pulses by themselves are glitches
constexpr double narrowestShare = 0.4;     // of the usual width

// For a number that is not negative. Unlike std::lround(), it is no call into the library.
constexpr std::int64_t nearest(double number)
{
    return (std::int64_t(2 * number) + 1) / 2;
}

} // namespace

FrameDecoder::FrameDecoder(const Coding& coding, double ticksPerSecond, const CrcLearner& crc, Tick first,
                           Handler handler)
    : m_coding(coding)
    , m_crc(crc)
    , m_handler(std::move(handler))
    , m_nanosecondsPerTick(1e9 / ticksPerSecond)
    , m_cell(ticksPerSecond / bitsPerSecond(coding.rate))
    , m_narrowest(coding.pulses == Coding::Pulses::Toggles
                      ? 0
                      : Tick(std::ceil(narrowestShare * coding.width * m_cell)))
    , m_widest(Tick((coding.width + 0.125) * m_cell) + 1)
    , m_silence(Tick(silenceCells * m_cell))
    , m_cellsPerTick(1 / m_cell)
    , m_first(first)
    , m_end(first)
    , m_run(1024)
{
}

Duration FrameDecoder::timeOf(double tick) const
{
    return Duration(nearest(tick * m_nanosecondsPerTick));
}

Q_ALWAYS_INLINE void FrameDecoder::takePulse(Tick lead, Tick trail)
{
    if (m_count > 0 && lead - m_run[m_count - 1].trail > m_silence)
        endRun();
    if (m_count == m_run.size()) [[unlikely]]
        m_count == longestRun ? endRun() : m_run.resize(2 * m_count);
    m_run[m_count++] = {lead, trail};
}

// Each pair of edges is one. Those that continue the run are copied without more ado.
void FrameDecoder::takePulses(std::span<const Tick> edges)
{
    const Tick silence = m_silence;
    for (std::size_t i = 0; i + 1 < edges.size();) {
        takePulse(edges[i], edges[i + 1]);
        Pulse* next = m_run.data() + m_count;
        const std::size_t end = std::min(edges.size() - 1, i + 2 * (m_run.size() - m_count + 1));
        for (i += 2; i < end && edges[i] - edges[i - 1] <= silence; i += 2)
            *next++ = {edges[i], edges[i + 1]};
        m_count = next - m_run.data();
    }
}

void FrameDecoder::add(Edges edges, Tick end)
{
    m_end = end;
    std::span<const Tick> ticks = edges.ticks;
    if (m_coding.pulses == Coding::Pulses::Toggles) {
        for (const Tick tick : ticks)
            takePulse(tick, tick);
    } else if (!ticks.empty()) {
        if (edges.level == (m_coding.pulses == Coding::Pulses::High)) {
            takePulse(m_lead.value_or(std::max(m_first, ticks[0] - m_widest)), ticks[0]);
            ticks = ticks.subspan(1);
        }
        takePulses(ticks);
        m_lead = ticks.size() % 2 == 1 ? std::optional(ticks.back()) : std::nullopt;
    }

    // A line that is held active is as good as silent, once no overlapping bursts can explain it.
    if (m_lead && cellsBetween(*m_lead, end) > burstCells)
        m_lead.reset();
    if (m_count > 0 && m_lead.value_or(end) - m_run[m_count - 1].trail > m_silence)
        endRun();
}

void FrameDecoder::finish()
{
    m_hasEnded = true;
    if (const std::optional<Tick> lead = std::exchange(m_lead, std::nullopt))
        takePulse(*lead, m_end);
    if (m_count > 0)
        endRun();
}

Duration FrameDecoder::reached() const
{
    return timeOf(double(m_count > 0 ? m_run.front().lead : m_lead.value_or(m_end)));
}

void FrameDecoder::endRun()
{
    const std::size_t count = std::exchange(m_count, 0);
    if (readClean({m_run.data(), count}) || readForeignBurst({m_run.data(), count}))
        return;

    // A glitch can also cut a pulse in two.
    std::size_t last = 0;
    for (std::size_t i = 1; i < count; ++i) {
        if (m_run[i].lead - m_run[last].trail < m_narrowest && m_run[i].trail - m_run[last].lead <= m_widest)
            m_run[last].trail = m_run[i].trail;
        else
            m_run[++last] = m_run[i];
    }
    m_glitches += count - last - 1;
    readWithCare({m_run.data(), last + 1});
}

bool FrameDecoder::readClean(Pulses pulses)
{
    if (cellsBetween(pulses.front().lead, pulses.back().lead) > cellsOf(maxCharacters))
        return false;
    m_cells.clear();
    // This loop and the search for edges take most of the time. So it is in fixed point, and writes a word of
    // cells at a time.
    const auto cellsPerTick = Tick(m_cellsPerTick * 0x1p40);
    Tick lead = pulses.front().lead;
    Tick narrowest = pulses.front().trail - lead;
    std::uint64_t word = 1;
    unsigned last = 0;
    unsigned shortestStep = 1;
    for (const Pulse& pulse : pulses.subspan(1)) {
        const auto step =
            unsigned(((pulse.lead - std::exchange(lead, pulse.lead)) * cellsPerTick + (Tick(1) << 39)) >> 40);
        narrowest = std::min(narrowest, pulse.trail - pulse.lead);
        shortestStep = std::min(shortestStep, step);
        if ((last + step) / 64 != last / 64) {
            m_cells.setWord(std::exchange(word, 0), int(last));
            if (last + step >= unsigned(Cells::capacity) / 64 * 64)
                return false;
        }
        last += step;
        word |= std::uint64_t(1) << last % 64;
    }
    const auto cell = int(last);
    m_cells.setWord(word, cell);
    const bool isClean = shortestStep > 0 && narrowest >= m_narrowest;

    Frame frame;
    const int cells = isClean ? m_cells.read(frame) : 0;
    if (cells <= cell)
        return false;
    finishFrame(frame, {double(pulses.front().lead), double(pulses.back().lead)}, cells);
    if (!frame.isIntact())
        return false;
    frame.cells = cell;
    frame.stretch = float(cellsBetween(pulses.front().lead, pulses.back().lead) - cell);
    m_handler(frame);
    return true;
}

void FrameDecoder::finishFrame(Frame& frame, Placed placed, int cells) const
{
    frame.start = timeOf(std::max(placed.first, 0.0));
    frame.end = timeOf(placed.last + (cells - m_cells.last()) * m_cell);
    frame.status = frame.kind == FrameKind::Packet ? m_crc.check(frame.characters) : FrameStatus::Ok;
    if (m_hasEnded && frame.end > timeOf(double(m_end) + m_cell / 2)) { // its last bits only seem to be zeros
        frame.cut = Cut::ByRecording;
        frame.status = FrameStatus::Damaged;
        frame.characters = {};
    }
}

std::size_t FrameDecoder::wideAmong(Pulses pulses) const
{
    return std::ranges::count_if(pulses, [this](const Pulse& pulse) { return isWide(pulse); });
}

// Narrow pulses do not break a silence. Each part keeps those that lie next to it.
void FrameDecoder::readWithCare(Pulses pulses)
{
    const auto margin = Tick(1.5 * m_cell);
    for (auto first = pulses.begin(); first != pulses.end();) {
        const auto wide =
            std::find_if(first, pulses.end(), [this](const Pulse& each) { return isWide(each); });
        if (wide == pulses.end()) {
            m_glitches += pulses.end() - first;
            return;
        }
        for (; wide->lead - first->lead > margin; ++first)
            ++m_glitches;
        auto end = wide;
        for (Tick active = wide->trail; end != pulses.end() && end->lead - active <= m_silence; ++end)
            active = isWide(*end) ? end->trail : active;
        readPart({first, end});
        first = end;
    }
}

void FrameDecoder::readPart(Pulses pulses)
{
    while (wideAmong(pulses) > maxStrays) {
        const std::size_t used = readFirstFrame(pulses);
        if (used == 0) {
            const bool isCut = pulses.front().lead - m_first <= m_silence
                || (m_hasEnded && m_end - pulses.back().trail <= m_silence);
            if (const Cut cut = isCut ? Cut::ByRecording : Cut::No; !readBurst(pulses, cut))
                giveDamaged(pulses, cut);
            return;
        }
        pulses = pulses.subspan(used);
    }
    m_glitches += pulses.size();
}

// Gives how many pulses it took.
std::size_t FrameDecoder::readFirstFrame(Pulses pulses)
{
    constexpr std::array<Reading, 3> readings{{{false, 0.5}, {false, 0.3}, {true, 0.3}}};
    constexpr std::size_t pulsesForOpening = 24;
    for (std::size_t skipped = 0; skipped <= maxStrays + 1 && skipped < pulses.size(); ++skipped) {
        std::optional<Reading> withBadCrc;
        for (std::size_t attempt = 0; attempt <= readings.size(); ++attempt) {
            const bool isLast = attempt == readings.size();
            if (isLast && !withBadCrc)
                break;
            const Reading reading = isLast ? *withBadCrc : readings[attempt];
            place(pulses.subspan(skipped, std::min(pulses.size() - skipped, pulsesForOpening)), reading);
            if (!m_cells.hasOpening())
                continue;
            const Placed whole = place(pulses.subspan(skipped), reading);
            Frame frame;
            const int cells = m_cells.read(frame);
            if (cells == 0)
                continue;

            const double end = whole.last + (cells - m_cells.last()) * m_cell;
            const auto after = std::ranges::lower_bound(pulses, Tick(end - m_cell / 2), {}, &Pulse::lead);
            const Pulses rest(after, pulses.end());

            // Whatever follows sooner has collided with it. And the start of a damaged frame can look like a
            // reply.
            const double shortestPause = cells == cellsOf(1) ? silenceCells : 4;
            if (wideAmong(rest) > maxStrays && double(rest[maxStrays].lead) < end + shortestPause * m_cell)
                continue;
            finishFrame(frame, whole, cells);
            if (frame.status == FrameStatus::BadCrc && !isLast) {
                withBadCrc = withBadCrc.value_or(reading);
                continue;
            }
            const Pulses own(pulses.begin() + std::ptrdiff_t(skipped), after);
            m_glitches += skipped + (reading.takesNarrow ? 0 : own.size() - wideAmong(own));
            m_handler(frame);
            return after - pulses.begin();
        }
    }
    return 0;
}

// The phase starts as the mean of the first pulses, and then follows each pulse a little.
FrameDecoder::Placed FrameDecoder::place(Pulses pulses, Reading reading)
{
    constexpr double turn = 2 * std::numbers::pi;
    constexpr int pulsesForPhase = 12;
    constexpr double gain = 1.0 / 12;
    const auto counts = [&](const Pulse& pulse) { return reading.takesNarrow || isWide(pulse); };
    pulses = {std::ranges::find_if(pulses, counts), pulses.end()};
    m_cells.clear();
    if (pulses.empty())
        return {};

    const Tick origin = pulses.front().lead;
    std::complex<double> sum;
    for (const Pulse& pulse : pulses.first(std::min<std::size_t>(pulses.size(), pulsesForPhase))) {
        if (counts(pulse))
            sum += std::polar(1.0, turn * cellsBetween(origin, pulse.lead));
    }
    double phase = std::arg(sum) / turn; // in cells
    const double first = double(origin) + phase * m_cell;
    for (const Pulse& pulse : pulses) {
        const double position = cellsBetween(origin, pulse.lead) - phase;
        const double cell = std::max(std::round(position), double(m_cells.last()));
        if (cell >= Cells::capacity)
            break;
        if (counts(pulse) && std::abs(position - cell) <= reading.tolerance) {
            m_cells.set(int(cell));
            phase += gain * (position - cell);
        }
    }
    return {std::max(first, double(origin) - m_cell / 8), double(origin) + (phase + m_cells.last()) * m_cell};
}

// A node at another data rate sends the same groups of eight pulses, but faster or slower.
bool FrameDecoder::readForeignBurst(Pulses pulses)
{
    constexpr std::size_t inGroup = burstGroupCells - 1;
    constexpr int minGroups = burstCells / burstGroupCells * 2 / 3;
    int groups = 0;
    double cells = 0;
    for (std::size_t i = 2, start = 0; i < pulses.size(); ++i) {
        if (2 * (pulses[i].lead - pulses[i - 1].lead) <= 3 * (pulses[i - 1].lead - pulses[i - 2].lead))
            continue;
        if (i - std::exchange(start, i) == inGroup) {
            ++groups;
            cells += cellsBetween(pulses[i - inGroup].lead, pulses[i].lead);
        }
    }
    if (groups < minGroups || std::abs(cells / groups - burstGroupCells) < burstGroupCells / 3.0)
        return false;
    Frame burst{.start = timeOf(double(pulses.front().lead)),
                .end = timeOf(double(pulses.back().lead) + 2 * cells / groups / burstGroupCells * m_cell),
                .kind = FrameKind::Burst,
                .status = FrameStatus::Ok};
    m_handler(burst);
    return true;
}

// One burst shows by its pattern. Bursts that overlap show only as activity that outlasts any packet.
bool FrameDecoder::readBurst(Pulses pulses, Cut cut)
{
    constexpr int groupsInRow = 16;
    constexpr int shortestWhole = burstCells * 99 / 100;
    int inRow = 0;
    int maxInRow = 0;
    Tick active = 0;
    Tick previous = pulses.front().lead;
    Tick groupStart = previous;
    for (const Pulse& pulse : pulses) {
        active += pulse.trail - pulse.lead;
        if (isWide(pulse) && cellsBetween(std::exchange(previous, pulse.lead), pulse.lead) > 1.5) {
            const double group = cellsBetween(std::exchange(groupStart, pulse.lead), pulse.lead);
            inRow = std::abs(group - burstGroupCells) < 0.5 ? inRow + 1 : 0;
            maxInRow = std::max(maxInRow, inRow);
        }
    }
    const double cells = cellsBetween(pulses.front().lead, previous) + 2;
    const bool isDense = double(pulses.size()) > 0.4 * cells || cellsBetween(0, active) > 0.4 * cells;
    if (maxInRow < groupsInRow && !(isDense && cells >= shortestWhole && cells < 3 * burstCells))
        return false;

    Frame burst{.start = timeOf(double(pulses.front().lead)),
                .end = timeOf(double(previous) + 2 * m_cell),
                .kind = FrameKind::Burst,
                .status = cells >= shortestWhole ? FrameStatus::Ok : FrameStatus::Damaged};
    burst.overlaps = maxInRow < groupsInRow;
    burst.cut = burst.isIntact() ? Cut::No : cut;
    const auto start = Tick(double(previous) - (burstCells - 2) * m_cell);
    const Pulses before(pulses.begin(), std::ranges::lower_bound(pulses, start, {}, &Pulse::lead));
    if (Frame overrun; cells > burstCells + cellsOf(1)) {
        place(before, {false, 0.5});
        if (m_cells.guess(overrun); overrun.kind != FrameKind::Noise) {
            giveDamaged(before, Cut::ByBurst);
            burst.start = timeOf(double(start));
        }
    }
    m_handler(burst);
    return true;
}

void FrameDecoder::giveDamaged(Pulses pulses, Cut cut)
{
    const Placed placed = place(pulses, {false, 0.5});
    Frame frame{.start = timeOf(std::max(placed.first, 0.0)), .cut = cut, .overlaps = m_cells.isOverfull()};
    const int cells = m_cells.guess(frame);
    frame.overlaps &= frame.kind == FrameKind::Packet || m_cells.last() < 3 * cellsOf(3);
    frame.end = cells > 0
        ? timeOf(placed.last + (cells - m_cells.last()) * m_cell)
        : timeOf(std::max(double(pulses.back().lead) + m_cell, double(pulses.back().trail)));
    m_handler(frame);
}

} // namespace arcscope::line
