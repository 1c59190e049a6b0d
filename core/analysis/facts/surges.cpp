#include "core/analysis/facts/surges.h"

namespace arcscope::analysis {

namespace {

// A reconfiguration, or a step's bad luck, does not end a surge.
constexpr int stepsOfLongestDip = 2;

constexpr std::size_t maxSurges = 1000;

Surge asSurge(const SurgeTotals& run, Duration step)
{
    Surge surge{run.starts.last, run.length, {}, step};
    for (const arcnet::NodeId id : run.nodesOver(std::ranges::max(run.byNode) / 2))
        surge.nodes.insert(id);
    return surge;
}

} // namespace

void SurgeTotals::add(const SurgeTotals& other)
{
    starts.add(other.starts);
    length += other.length;
    amount += other.amount;
    peak = std::max(peak, other.peak);
    std::ranges::transform(byNode, other.byNode, byNode.begin(), std::plus());
}

std::vector<arcnet::NodeId> SurgeTotals::nodesOver(double minimum) const
{
    std::vector<arcnet::NodeId> nodes;
    for (const arcnet::NodeId id : arcnet::NodeId::all()) {
        if (byNode[id.value()] > 0 && byNode[id.value()] >= minimum)
            nodes.push_back(id);
    }
    std::ranges::stable_sort(nodes, std::greater(), [this](arcnet::NodeId id) { return byNode[id.value()]; });
    return nodes;
}

void Surges::addStep(Moment start, double level, const NodeAmounts& byNode)
{
    const Duration longestDip = stepsOfLongestDip * m_step;
    if (level <= m_limit * toSeconds(m_step)) {
        if (!m_run.starts.empty() && start.time < m_run.starts.last.time + m_run.length + longestDip)
            m_dip.add({.amount = level, .byNode = byNode});
        return;
    }

    const Duration length = start.time + m_step - m_run.starts.last.time;
    const bool continues = !m_run.starts.empty() && length - m_run.length <= longestDip + m_step
        && m_run.amount + m_dip.amount + level > m_limit * toSeconds(length);
    if (continues) {
        m_run.add(m_dip);
    } else {
        if (runCounts()) {
            m_ended.add(m_run);
            m_latest.push_back(asSurge(m_run, m_step));
            if (m_latest.size() > maxSurges)
                m_latest.pop_front();
        }
        m_run = {};
        m_run.starts.add(start);
    }
    m_dip = {};
    m_run.add({.amount = level, .peak = level, .byNode = byNode});
    m_run.length = continues ? length : m_step;
}

std::vector<Surge> Surges::latest() const
{
    std::vector<Surge> surges(m_latest.begin(), m_latest.end());
    if (runCounts())
        surges.push_back(asSurge(m_run, m_step));
    return surges;
}

SurgeTotals Surges::totals() const
{
    SurgeTotals all = m_ended;
    if (runCounts())
        all.add(m_run);
    return all;
}

} // namespace arcscope::analysis
