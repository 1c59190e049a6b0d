#include "core/line/line_search.h"

#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/line/bits.h"
#include "core/line/frame_decoder.h"

namespace arcscope::line {

using arcnet::DataRate;

namespace {

constexpr std::size_t edgesKeptInAll = 1 << 20;
constexpr int framesToBeSure = 16;
constexpr double longestHesitation = 0.5; // in seconds, from the first frame on
constexpr double minSamplesToTry = 1.9;

// A dipulse takes a quarter of a cell, so with fewer than four samples some are never seen.
double minSamplesFor(const Coding& coding)
{
    return coding.signalling() == arcnet::Signalling::Dipulse ? 4 : 3;
}

int findChannel(const SampleInfo& info, const QString& text)
{
    bool isNumber = false;
    const int number = text.trimmed().toInt(&isNumber);
    if (isNumber && number >= 0 && number < info.channels.size())
        return number;
    if (const qsizetype exact = info.channels.indexOf(text); exact >= 0)
        return int(exact);
    for (int i = 0; i < info.channels.size(); ++i) {
        if (typed::folded(info.channels[i]) == typed::folded(text))
            return i;
    }
    constexpr qsizetype maxListed = 16;
    const QString names =
        info.channels.mid(0, maxListed).join(", ") + (info.channels.size() > maxListed ? ", …" : "");
    throw Error(Error::Kind::Input, Tr::tr("There is no channel “%1”.").arg(text),
                Tr::tr("Specify a number from 0 to %1, or one of: %2.")
                    .arg(QString::number(info.channels.size() - 1), names));
}

// In any frame, a good part of the pulses follow each other by one cell. That rules out most rates quickly.
bool hasPulsesInRow(std::span<const Tick> ticks, std::size_t step, double cell)
{
    std::size_t inRow = 0;
    for (std::size_t i = step; i < ticks.size(); i += step)
        inRow += std::abs(double(ticks[i] - ticks[i - step]) - cell) <= cell / 2 ? 1 : 0;
    return inRow >= 6 && inRow * step * 20 >= ticks.size();
}

// The idle level is the one that more often lasts longer than a cell.
Coding measurePulses(Edges edges, double cell, Coding coding)
{
    std::array<int, 2> longOnes{};
    std::array<double, 2> sum{};
    std::array<int, 2> shortOnes{};
    for (std::size_t i = 1; i < edges.ticks.size(); ++i) {
        const std::size_t level = (i + (edges.level ? 1 : 0)) % 2;
        const double cells = double(edges.ticks[i] - edges.ticks[i - 1]) / cell;
        if (cells > 1.1) {
            ++longOnes[level];
        } else {
            sum[level] += cells * cells; // by their time, so that glitches count for little
            ++shortOnes[level];
        }
    }
    const std::size_t active = longOnes[0] > longOnes[1] ? 1 : 0;
    coding.pulses = active == 1 ? Coding::Pulses::High : Coding::Pulses::Low;
    coding.width = std::clamp(std::sqrt(sum[active] / std::max(shortOnes[active], 1)), 0.05, 0.9);
    return coding;
}

} // namespace

LineSearch::LineSearch(const SampleInfo& info, const LineChoice& choice)
    : m_info(info)
    , m_rate(choice.rate)
{
    if (!choice.channel.isEmpty())
        m_channels.push_back({findChannel(info, choice.channel)});
    for (int i = 0; i < info.channels.size() && choice.channel.isEmpty(); ++i)
        m_channels.push_back({i});
    m_capacity = edgesKeptInAll / std::max<std::size_t>(m_channels.size(), 8);
}

std::optional<Coding> LineSearch::add(Stretch& stretch)
{
    m_end = stretch.end();
    bool isDecided = false;
    for (Channel& channel : m_channels)
        isDecided |= take(channel, stretch.edgesOf(channel.index));
    if (m_firstEvidence && double(m_end - *m_firstEvidence) > longestHesitation * m_info.ticksPerSecond)
        isDecided = true;
    if (const std::optional<Coding> coding = isDecided ? choose() : std::nullopt)
        return coding;

    for (Channel& channel : m_channels) {
        if (channel.ticks.size() < m_capacity)
            continue;
        const std::size_t dropped = (channel.ticks.size() - m_capacity / 8) & ~std::size_t(1);
        channel.first = channel.ticks[dropped - 1];
        channel.ticks = std::vector(channel.ticks.begin() + std::ptrdiff_t(dropped), channel.ticks.end());
        channel.tried = m_capacity / 2;
    }
    return std::nullopt;
}

std::optional<Coding> LineSearch::finish()
{
    return choose();
}

// Gives whether there is no need or no room to wait for more.
bool LineSearch::take(Channel& channel, Edges edges)
{
    if (channel.ticks.empty())
        channel.level = edges.level;
    const std::size_t known = channel.ticks.size();
    channel.ticks.insert(channel.ticks.end(), edges.ticks.begin(), edges.ticks.end());
    channel.edges += edges.ticks.size();
    for (std::size_t i = std::max<std::size_t>(known, 1); i < channel.ticks.size(); ++i) {
        const Tick length = channel.ticks[i] - channel.ticks[i - 1];
        channel.shortest = std::min(channel.shortest.value_or(length), length);
    }

    // Trying again only when there is much more keeps the cost in proportion to the edges.
    const std::size_t size = channel.ticks.size();
    const bool isFull = size >= m_capacity;
    if (isFull || size > 2 * channel.tried || (edges.ticks.empty() && size > channel.tried * 9 / 8)) {
        channel.evidence = examine(channel);
        channel.tried = size;
    }
    if (!channel.evidence.isCredible)
        return false;
    m_firstEvidence = m_firstEvidence.value_or(m_end);
    return isFull || channel.evidence.frames >= framesToBeSure;
}

// Another channel may show one node's transmitter, so the one with the most frames is the line.
std::optional<Coding> LineSearch::choose()
{
    m_firstEvidence.reset();
    std::optional<Evidence> best;
    for (Channel& channel : m_channels) {
        channel.evidence = examine(channel);
        if (channel.evidence.isCredible && (!best || channel.evidence.frames > best->frames))
            best = channel.evidence;
    }
    return best ? std::optional(best->coding) : std::nullopt;
}

LineSearch::Evidence LineSearch::examine(const Channel& channel)
{
    Evidence best;
    for (const DataRate rate : arcnet::allDataRates) {
        const double cell = m_info.ticksPerSecond / bitsPerSecond(rate);
        if (cell < minSamplesToTry || rate != m_rate.value_or(rate))
            continue;
        const Coding toggling{channel.index, rate, Coding::Pulses::Toggles};
        for (const std::size_t step : {2, 1}) {
            if (!hasPulsesInRow(channel.ticks, step, cell))
                continue;
            const Evidence evidence = tryCoding(
                channel,
                step == 1 ? toggling : measurePulses({channel.level, channel.ticks}, cell, toggling));
            const double samples = m_info.sampleRate.value_or(m_info.ticksPerSecond) / bitsPerSecond(rate);
            if (evidence.isCredible && samples < minSamplesFor(evidence.coding))
                m_undersampled = rate;
            else if (evidence.isCredible && evidence.frames > best.frames)
                best = evidence;
        }
    }
    return best;
}

LineSearch::Evidence LineSearch::tryCoding(const Channel& channel, const Coding& coding) const
{
    // Chance can make the 17 bits of a reply, and a clock with a gap after each byte looks like a burst of
    // some length.
    int replies = 0;
    int others = 0;
    int unread = 0;
    const Duration burst = burstCells * bitTime(coding.rate);
    const CrcLearner crc;
    FrameDecoder decoder(coding, m_info.ticksPerSecond, crc, channel.first, [&](const Frame& frame) {
        if (frame.kind == FrameKind::Burst)
            others +=
                !frame.overlaps && std::chrono::abs(frame.end - frame.start - burst) < burst / 1000 ? 1 : 0;
        else if (frame.isIntact())
            ++(isReply(frame.kind) ? replies : others);
        else if (frame.isFaulty())
            ++unread;
    });
    decoder.add({channel.level, channel.ticks}, m_end);
    decoder.finish();

    // Taken for changes of level, the two edges of a pulse make a frame out of a damaged one now and then.
    if (coding.pulses == Coding::Pulses::Toggles && unread > 4 * (replies + others))
        return {coding};
    return {coding, replies + others,
            others >= framesToBeSure / 2 || (others > 0 && unread <= 8 * others)
                || (replies > 0 && unread == 0)};
}

LineSearch::Kept LineSearch::kept(int channel) const
{
    const Channel& wanted = *std::ranges::find(m_channels, channel, &Channel::index);
    return {{wanted.level, wanted.ticks}, wanted.first, m_end};
}

bool LineSearch::sawActivity() const
{
    return std::ranges::any_of(m_channels, [](const Channel& channel) { return channel.edges > 0; });
}

} // namespace arcscope::line
