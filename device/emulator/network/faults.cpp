#include "device/emulator/network/faults.h"

#include <algorithm>

namespace arcscope::emulator {

using Kind = FaultSpec::Kind;

Faults::Faults(Clock& clock, const std::vector<FaultSpec>& schedule, std::function<void()> changed)
    : m_changed(std::move(changed))
{
    for (const FaultSpec& spec : schedule) {
        Entry& entry = m_entries.emplace_back();
        entry.spec = spec;
        entry.timer.emplace(clock, Clock::Lane::Slow, [this, &entry] { advance(entry); });
        entry.timer->startAt(Instant(spec.at));
    }
}

void Faults::advance(Entry& entry)
{
    const FaultSpec& spec = entry.spec;
    entry.holds = !entry.holds;
    if (entry.holds && spec.length)
        entry.timer->startIn(*spec.length);
    else if (!entry.holds && spec.every)
        entry.timer->startIn(*spec.every - *spec.length);
    m_changed();
}

// One entry for each kind gathers all that is switched on.
void Faults::switchByHand(const FaultSpec& fault, bool on)
{
    const auto found = std::ranges::find_if(
        m_entries, [&](const Entry& entry) { return !entry.timer && entry.spec.kind == fault.kind; });
    Entry& entry = found != m_entries.end() ? *found : m_entries.emplace_back();
    entry.spec.kind = fault.kind;
    entry.spec.probability = fault.probability;
    for (const arcnet::NodeId id : fault.nodes.ids())
        on ? entry.spec.nodes.insert(id) : entry.spec.nodes.erase(id);
    entry.holds = on || !entry.spec.nodes.empty();
    m_changed();
}

arcnet::NodeSet Faults::nodesWith(Kind kind) const
{
    arcnet::NodeSet nodes;
    for (const Entry& entry : m_entries) {
        if (entry.holds && entry.spec.kind == kind) {
            for (const arcnet::NodeId id : entry.spec.nodes.ids())
                nodes.insert(id);
        }
    }
    return nodes;
}

double Faults::noise() const
{
    double unharmed = 1;
    for (const Entry& entry : m_entries) {
        if (entry.holds && entry.spec.kind == Kind::Noise)
            unharmed *= 1 - entry.spec.probability;
    }
    return 1 - unharmed;
}

bool Faults::isUnplugged() const
{
    return std::ranges::any_of(
        m_entries, [](const Entry& entry) { return entry.holds && entry.spec.kind == Kind::Unplug; });
}

} // namespace arcscope::emulator
