// Where a recording may lack packets, so that no sender is blamed for them. Its memory is bounded.
#pragma once

#include "core/measure/losses.h"
#include "core/measure/observation.h"

namespace arcscope::messages {

class BlindSpots {
public:
    // It must see every record. `event` is the record's, if it is one.
    void add(const trace::Record& record, const trace::Event* event);

    // Whether a gap, a loss or a reconfiguration that the adapter caused lies between the two. One that is
    // known to be shorter than `shortest` does not count.
    bool hasGap(Timestamp from, Timestamp to, Duration shortest = {}) const;
    bool wasDeaf(Timestamp from, Timestamp to) const { return m_losses.deafSpells.overlap(from, to); }

    // Of `count` packets that were due at `first` and then every `period`, how many may have come unseen.
    // Each may have been off its time by `slack`.
    std::uint64_t mayHide(Timestamp first, Duration period, std::uint64_t count, Duration slack) const;

    // By how much a time stamp may be late, beyond the usual jitter.
    Duration stampDoubt() const { return m_stampDoubt; }

    // Short losses took so much of the time that the packets which are left may show a wrong period.
    bool isRiddled() const { return m_inShortLosses > m_observation.length() / 20; }

    Timestamp latest() const { return m_observation.latest(); }

private:
    struct Spot {
        measure::Gap time;
        std::optional<std::uint64_t> packets = 0; // that were lost besides; nothing if that is not known
    };

    void addSpot(Spot spot);
    std::vector<Spot> spotsBetween(Timestamp from, Timestamp to) const;

    measure::Observation m_observation;
    measure::Losses m_losses;
    std::deque<Spot> m_spots; // in the order in which they were told
    std::optional<Timestamp> m_gapSince;
    Duration m_stampDoubt{};
    Duration m_inShortLosses{};
};

} // namespace arcscope::messages
