#include "device/emulator/software/described_payload.h"

#include <cmath>

namespace arcscope::emulator {

DescribedPayload::DescribedPayload(const messages::Message& message, Dice& dice)
    : m_message(&message)
{
    constexpr double usualSpan = 100; // where the description gives no range
    m_swings.reserve(message.signalList.size());
    for (const messages::Signal& signal : message.signalList) {
        const auto [least, most] = signal.range();
        const double lowest = signal.min.value_or(std::max(least, std::min(0.0, most - usualSpan)));
        const double highest = signal.max.value_or(std::min(most, lowest + usualSpan));
        const Duration period = dice.between(20s, 60s);
        m_swings.push_back({lowest, highest, period, dice.fraction()});
    }
}

void DescribedPayload::fill(Bytes& data, Instant time, std::uint64_t cycle, Dice& dice) const
{
    data = m_message->emptyData();
    for (std::size_t i = 0; i < m_swings.size(); ++i) {
        const messages::Signal& signal = m_message->signalList[i];
        const Swing& swing = m_swings[i];

        // Only + and * are used, so that every system gives the same bytes.
        const double turns =
            toSeconds(time.time_since_epoch() % swing.period) / toSeconds(swing.period) + swing.phase;
        const double ramp = std::abs(2 * (turns - std::floor(turns)) - 1);
        const double wave = ramp * ramp * (3 - 2 * ramp);
        const double level = signal.isWhole() ? wave : 0.99 * wave + 0.01 * dice.fraction();

        messages::Raw raw = signal.nearestRaw((1 - level) * swing.lowest + level * swing.highest);
        if (signal.isCounter) {
            raw = cycle;
        } else if (!signal.names.empty() && !signal.min && !signal.max) {
            const auto index =
                std::min(std::size_t(wave * double(signal.names.size())), signal.names.size() - 1);
            raw = messages::Raw(std::next(signal.names.begin(), std::ptrdiff_t(index))->first);
        }
        signal.write(raw, data);
    }
    const messages::Match& match = m_message->match;
    for (std::size_t i = 0; i < match.starts.size(); ++i) // a signal may lie in them
        data[i] = match.anyAt.contains(i) ? data[i] : match.starts[i];
    m_message->advance(data, 0);
}

void DescribedPayload::spoil(Bytes& data) const
{
    const auto signal = std::ranges::find_if(m_message->signalList, &messages::Signal::checksum);
    if (signal != m_message->signalList.end())
        signal->write(~signal->expectedIn(data), data);
}

} // namespace arcscope::emulator
