// When the ring was rebuilt. The reports of one power cycle count as one, however many bursts it brings.
#pragma once

#include "core/analysis/facts/presence.h"
#include "core/analysis/facts/rhythms.h"
#include "core/trace/event_types.h"

#include <deque>

namespace arcscope::analysis {

// Reports that followed each other before the ring was whole again.
struct Rebuild {
    // So many without a pause are no longer one power cycle, and each of them counts.
    static constexpr std::uint64_t shortestStorm = 10;

    Moment first;
    Timestamp last;
    std::uint64_t reports = 1;
    std::uint64_t hurried = 0; // those that came before the ring could have formed after the last

    // Of the first, from a source that sees every frame.
    bool isBurst = true;
    arcnet::NodeId holder; // of the token that was lost

    bool isStorm() const { return hurried + 1 >= shortestStorm; }
    std::uint64_t count() const { return isStorm() ? reports : 1; }
};

class Reconfigurations {
public:
    // Not for those that the adapter caused.
    void add(Moment moment, const trace::event::Reconfiguration& report, const arcnet::Timing& timing,
             const Presence& presence);

    const Sightings& all() const { return m_all; }
    std::size_t inWorstHour() const { return m_inWorstHour; }
    Timestamp endOfWorstHour() const { return m_endOfWorstHour; }

    const std::deque<Rebuild>& rebuilds() const { return m_rebuilds; } // the latest
    std::uint64_t rebuildsLeftOut() const { return m_leftOut; }
    std::optional<Timestamp> lastReport() const;
    const Rhythms& rhythms() const { return m_rhythms; }

private:
    void count(Moment moment, std::uint64_t times);

    Sightings m_all;
    std::deque<Timestamp> m_lastHour;
    std::size_t m_inWorstHour = 0;
    Timestamp m_endOfWorstHour;
    std::deque<Rebuild> m_rebuilds;
    std::uint64_t m_leftOut = 0;
    Rhythms m_rhythms;
};

} // namespace arcscope::analysis
