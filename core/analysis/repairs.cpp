#include "core/analysis/repairs.h"

namespace arcscope::analysis {

namespace {

constexpr Duration timeToComeBack = 1min;
constexpr Duration timeToWriteNote = 10min;

struct Strikes {
    std::uint64_t count = 0;
    Timestamp last;
};

// A node that comes back after a repair restarts and causes a reconfiguration, and neither is the fault
// striking again.
Strikes strikesOf(const Diagnosis& diagnosis, const Finding& fault)
{
    Strikes absences{0, fault.lastSeen - timeToComeBack};
    std::uint64_t others = 0;
    for (const std::size_t index : fault.incidents) {
        if (index >= diagnosis.incidents.size())
            continue;
        const Incident& incident = diagnosis.incidents[index];
        if (incident.kind == Incident::Kind::Away || incident.kind == Incident::Kind::Silent)
            absences = {absences.count + 1, std::max(absences.last, incident.start)};
        else
            others += incident.count;
    }
    return absences.count > 0 ? absences : Strikes{std::max<std::uint64_t>(others, 1), fault.lastSeen};
}

} // namespace

std::optional<Repair> repairOf(const Diagnosis& diagnosis, const Finding& fault)
{
    const Strikes strikes = strikesOf(diagnosis, fault);
    const auto marker = std::ranges::lower_bound(diagnosis.markers, strikes.last, {},
                                                 [](const Marker& each) { return each.moment.time; });
    if (fault.ongoing || marker == diagnosis.markers.end())
        return std::nullopt;
    const Timestamp time = marker->moment.time;
    const Duration usualPause =
        timeBetween(fault.firstSeen, strikes.last) / qint64(std::max<std::uint64_t>(strikes.count - 1, 1));
    if (timeBetween(fault.lastSeen, time)
        > (strikes.count == 1 ? timeToComeBack : std::max(timeToWriteNote, usualPause)))
        return std::nullopt;

    // The first strike only starts the clock.
    const Duration since = timeBetween(time, diagnosis.recording.end);
    const Duration quiet = since - std::min(since, diagnosis.recording.unobserved());
    return Repair{time,
                  changeOfRate({strikes.count - 1, timeBetween(fault.firstSeen, time)}, {0, quiet})
                          == Change::Better
                      && strikes.count > 2};
}

} // namespace arcscope::analysis
