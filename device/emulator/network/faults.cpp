#include "device/emulator/network/faults.h"

#include <algorithm>

namespace arcscope::emulator {

namespace {

template <typename Key>
void addToCount(std::map<Key, int>& counts, const Key& key, int step)
{
    counts[key] += step;
    if (counts[key] == 0)
        counts.erase(key);
}

} // namespace

Faults::Faults(Clock& clock, const std::vector<FaultSpec>& schedule, std::function<void()> changed)
    : m_clock(clock)
    , m_changed(std::move(changed))
    , m_unharmed(2 * (schedule.size() + kindCount), 1.0)
    , m_timer(clock, Clock::Lane::Slow, [this] { advance(); })
{
    for (const FaultSpec& spec : schedule) {
        plan(m_entries.size(), Instant(spec.at));
        m_entries.push_back({spec, spec.nodes.ids()});
    }
    for (std::size_t kind = 0; kind < kindCount; ++kind)
        m_entries.push_back({{.kind = FaultSpec::Kind(kind)}});
    awaitNextChange();
}

void Faults::plan(std::size_t index, Instant due)
{
    m_changes.push({std::max(due, m_clock.now()), m_clock.takeOrder(), index});
}

void Faults::awaitNextChange()
{
    if (!m_changes.empty())
        m_timer.startAt(m_changes.top().due, m_changes.top().order);
}

void Faults::advance()
{
    const std::size_t index = m_changes.top().entry;
    m_changes.pop();
    const Entry& entry = m_entries[index];
    const FaultSpec& spec = entry.spec;
    setHolding(index, !entry.holds);
    if (entry.holds && spec.length)
        plan(index, m_clock.now() + *spec.length);
    else if (!entry.holds && spec.every)
        plan(index, m_clock.now() + *spec.every - *spec.length);
    awaitNextChange();
    m_changed();
}

void Faults::switchByHand(const FaultSpec& fault, bool on)
{
    if (fault.kind == FaultSpec::Kind::CutOff) {
        if (on)
            m_cutsByHand.insert(fault.segment);
        else
            m_cutsByHand.erase(fault.segment);
        m_changed();
        return;
    }
    const std::size_t index = m_entries.size() - kindCount + std::size_t(fault.kind);
    Entry& entry = m_entries[index];
    setHolding(index, false);
    entry.spec.probability = fault.probability;
    for (const arcnet::NodeId id : fault.nodes.ids())
        on ? entry.spec.nodes.insert(id) : entry.spec.nodes.erase(id);
    entry.nodes = entry.spec.nodes.ids();
    setHolding(index, on || !entry.nodes.empty());
    m_changed();
}

double Faults::transmitterDamage(arcnet::NodeId id, int twin) const
{
    double unharmed = 1;
    for (const std::size_t index : m_failingTransmitters) {
        if (const FaultSpec& spec = m_entries[index].spec;
            spec.nodes.contains(id) && spec.twin.value_or(twin) == twin)
            unharmed *= 1 - spec.probability;
    }
    return 1 - unharmed;
}

void Faults::setHolding(std::size_t index, bool holds)
{
    Entry& entry = m_entries[index];
    if (std::exchange(entry.holds, holds) == holds)
        return;
    const int step = holds ? 1 : -1;
    if (entry.spec.kind == FaultSpec::Kind::CutOff) {
        addToCount(m_cuts, entry.spec.segment, step);
        return;
    }
    Tally& counts = m_tallies[std::size_t(entry.spec.kind)];
    counts.active += step;
    for (const arcnet::NodeId id : entry.nodes) {
        if (entry.spec.twin)
            addToCount(counts.byTwin, {id, *entry.spec.twin}, step);
        else
            counts.byNode[id.value()] += step;
    }

    if (entry.spec.kind == FaultSpec::Kind::FailingTransmitter)
        holds ? void(m_failingTransmitters.insert(index)) : void(m_failingTransmitters.erase(index));
    if (entry.spec.kind != FaultSpec::Kind::Noise)
        return;
    std::size_t place = m_entries.size() + index;
    m_unharmed[place] = holds ? 1 - entry.spec.probability : 1;
    for (place /= 2; place > 0; place /= 2)
        m_unharmed[place] = m_unharmed[2 * place] * m_unharmed[2 * place + 1];
}

} // namespace arcscope::emulator
