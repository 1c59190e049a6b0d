#include "core/messages/blind_spots.h"

#include <ranges>

namespace arcscope::messages {

namespace {

constexpr std::size_t maxSpots = 4096;

// An adapter that comes back needs a moment before it receives again.
constexpr Duration restartTime = 2s;

// The slowest ring takes about this long to form again.
constexpr Duration rebuildTime = 1200ms;

// In passive mode the PC notices a packet only between its reads of the chip's RAM.
constexpr Duration passiveStampDoubt = 20ms;

// What a loss may hide that states neither its length nor its packets.
constexpr Duration longestUntimedLoss = 5s;

} // namespace

void BlindSpots::add(const trace::Record& record, const trace::Event* event)
{
    const Timestamp time = record.orderedTime();
    if (record.droppedBefore > 0) [[unlikely]]
        addSpot({{time, time}, record.droppedBefore});
    if (!event)
        return m_observation.add(time);

    const Timestamp before = std::min(latest(), time);
    m_observation.add(time, *event);
    m_losses.add(time, *event);
    if (m_observation.isInGap())
        m_gapSince = m_gapSince.value_or(time);
    else if (const std::optional<Timestamp> since = std::exchange(m_gapSince, std::nullopt))
        addSpot({{*since, time}});

    if (const trace::event::Settings* settings = event->settings(); settings && !settings->mode.isEmpty())
        m_stampDoubt = settings->mode == "passive" ? passiveStampDoubt : 0ns;
    if (const auto* loss = event->as<trace::event::PossibleLoss>()) {
        m_inShortLosses += loss->span < 1s ? std::max(loss->span.value_or(0us), 0us) : 0us;
        const bool hasSize = loss->packets || loss->span > 0us;
        addSpot({{loss->since(time), time}, hasSize ? std::optional(loss->knownPackets()) : std::nullopt});
    } else if (const auto* rebuild = event->as<trace::event::Reconfiguration>(); rebuild && rebuild->own) {
        addSpot({{laterBy(time, -rebuildTime / 10), laterBy(time, rebuildTime)}});
    } else if (event->is<trace::event::CaptureStarted>() && m_observation.unobserved() > 0ns) {
        if (const measure::Gap last = m_observation.unobservedGaps().back(); last.to > before)
            addSpot({last}); // the time between two captures in one file
    }
}

void BlindSpots::addSpot(Spot spot)
{
    m_spots.push_back(spot);
    if (m_spots.size() > maxSpots) { // the two oldest become one, so that none is forgotten
        const Timestamp from = std::min(m_spots[0].time.from, m_spots[1].time.from);
        m_spots.pop_front();
        m_spots.front().time.from = from;
    }
}

std::vector<BlindSpots::Spot> BlindSpots::spotsBetween(Timestamp from, Timestamp to) const
{
    std::vector<Spot> found;
    if (m_gapSince && *m_gapSince <= to)
        found.push_back({{*m_gapSince, Timestamp::max()}});
    for (const Spot& spot : m_spots | std::views::reverse) {
        if (laterBy(spot.time.to, rebuildTime) <= from)
            break;
        if (spot.time.to > from && spot.time.from <= to)
            found.push_back(spot);
    }
    return found;
}

bool BlindSpots::hasGap(Timestamp from, Timestamp to, Duration shortest) const
{
    return std::ranges::any_of(spotsBetween(from, to), [shortest](const Spot& spot) {
        return spot.packets != 0U || timeBetween(spot.time.from, spot.time.to) >= shortest;
    });
}

std::uint64_t BlindSpots::mayHide(Timestamp first, Duration period, std::uint64_t count, Duration slack) const
{
    slack += m_stampDoubt;
    const auto dueTime = [&](std::uint64_t index) { return laterBy(first, qint64(index) * period); };
    const Timestamp from = laterBy(first, -std::max(period, slack)), to = dueTime(count);
    const auto dueBefore = [&](Timestamp time) {
        return time <= first ? 0 : std::min(std::uint64_t(timeBetween(first, time) / period) + 1, count);
    };
    std::uint64_t hidden = 0;
    for (const Spot& spot : spotsBetween(from, laterBy(to, slack))) {
        const Duration length = timeBetween(spot.time.from, spot.time.to);
        const Duration before = spot.packets ? slack : longestUntimedLoss;
        const Duration after = spot.packets ? slack + std::min(length, restartTime) : longestUntimedLoss;
        hidden +=
            std::max(spot.packets.value_or(0),
                     dueBefore(laterBy(spot.time.to, after)) - dueBefore(laterBy(spot.time.from, -before)));
    }

    // A deaf spell is short, so it explains nothing unless every packet was due in one.
    constexpr std::uint64_t maxInSpells = 1000;
    bool wereAllInSpells = count <= maxInSpells;
    for (std::uint64_t i = 0; i < count && wereAllInSpells; ++i)
        wereAllInSpells = wasDeaf(laterBy(dueTime(i), -slack), laterBy(dueTime(i), slack));
    return wereAllInSpells ? count : std::min(hidden, count);
}

} // namespace arcscope::messages
