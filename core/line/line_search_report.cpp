// What a LineSearch says when it has found nothing.

#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/line/line_search.h"

namespace arcscope::line {

using arcnet::DataRate;

QString LineSearch::describeContent() const
{
    constexpr qsizetype maxDescribed = 4;
    const QString channels = Tr::tr("%Ln channel(s)", nullptr, m_info.channels.size());
    const QString length =
        m_info.ticksPerSecond > 0 ? describe(m_info.timeOf(m_end)) : Tr::tr("%Ln sample(s)", nullptr, m_end);
    QStringList sentences{m_info.sampleRate
                              ? Tr::tr("It is %1 long and has %2, sampled at %3.")
                                    .arg(length, channels, describeSampleRate(*m_info.sampleRate))
                              : Tr::tr("It is %1 long and has %2.").arg(length, channels)};

    std::vector<const Channel*> active;
    for (const Channel& channel : m_channels) {
        if (channel.edges > 0)
            active.push_back(&channel);
    }
    std::ranges::stable_sort(active, std::greater(), &Channel::edges);
    const auto repeats =
        std::ranges::unique(active, {}, [&](const Channel* each) { return m_info.channels[each->index]; });
    active.erase(repeats.begin(), repeats.end());
    for (const Channel* channel :
         std::span(active).first(std::min<std::size_t>(active.size(), maxDescribed))) {
        const QString name = printable(m_info.channels[channel->index]);
        const QString edges = Tr::tr("%Ln edge(s)", nullptr, channel->edges);
        sentences << (channel->shortest && m_info.ticksPerSecond > 0
                          ? Tr::tr("Channel “%1” has %2, at least %3 apart.")
                                .arg(name, edges, describe(m_info.timeOf(*channel->shortest)))
                          : Tr::tr("Channel “%1” has %2.").arg(name, edges));
    }
    if (active.empty())
        sentences << (m_channels.size() < std::size_t(m_info.channels.size())
                          ? Tr::tr("The chosen channel never changes.")
                          : Tr::tr("No channel ever changes."));
    return sentences.join(' ');
}

QString LineSearch::advice() const
{
    if (m_info.ticksPerSecond <= 0)
        return Tr::tr("The file does not state its sample rate. Specify it with --sample-rate.");
    if (!sawActivity())
        return Tr::tr("Check the receiver's power, its connection to the line, and the analyzer's ground.");

    const double given = m_info.sampleRate.value_or(m_info.ticksPerSecond);
    const auto neededFor = [](DataRate rate) { return enoughSamplesPerBit * bitsPerSecond(rate); };
    if (const std::optional<DataRate> rate = m_undersampled ? m_undersampled : m_rate;
        rate && given < neededFor(*rate)) {
        return Tr::tr("The sample rate is too low: %1 needs at least %2.")
            .arg(describe(*rate), describeSampleRate(neededFor(*rate)));
    }
    const auto* beyond =
        std::ranges::find_if(arcnet::allDataRates, [&](DataRate rate) { return given < neededFor(rate); });
    const bool hasShortestPulses = std::ranges::any_of(m_channels, [&](const Channel& channel) {
        return channel.shortest && double(*channel.shortest) * given < 1.5 * m_info.ticksPerSecond;
    });
    if (beyond == arcnet::allDataRates.end() || m_rate
        || !(hasShortestPulses || beyond == arcnet::allDataRates.begin()))
        return m_rate ? Tr::tr("Leave out --rate to try every data rate.") : QString();
    return Tr::tr("The sample rate is too low for ARCNET at %1 and above. Six samples per bit are needed: 1 "
                  "MHz for 156.25 kbit/s, and 15 MHz for 2.5 Mbit/s.")
        .arg(describe(*beyond));
}

} // namespace arcscope::line
