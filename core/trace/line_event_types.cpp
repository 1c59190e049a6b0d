#include "core/trace/line_event_types.h"

#include <algorithm>

namespace arcscope::trace::event {

namespace {

// A file may state any number. Up to this one, a few hundred of them can still be summed.
constexpr qint64 largestCount = qint64(1) << 53;

} // namespace

NodeCount& NodeCount::operator+=(const NodeCount& other)
{
    for (const auto& [key, member] : nodeCountKeys)
        this->*member = std::clamp(this->*member + other.*member, -largestCount, largestCount);
    return *this;
}

qint64 NodeCount::*NodeCount::waitsOf(arcnet::Timeouts timeouts)
{
    switch (timeouts) {
    case arcnet::Timeouts::Standard: break;
    case arcnet::Timeouts::Times4: return &NodeCount::waits4;
    case arcnet::Timeouts::Times8: return &NodeCount::waits8;
    case arcnet::Timeouts::Times16: return &NodeCount::waits16;
    }
    return &NodeCount::waits1;
}

std::optional<arcnet::Timeouts> NodeCount::timeouts() const
{
    using enum arcnet::Timeouts;
    const arcnet::Timeouts most = std::ranges::max(
        {Standard, Times4, Times8, Times16}, {}, [&](arcnet::Timeouts each) { return this->*waitsOf(each); });
    return this->*waitsOf(most) > 0 ? std::optional(most) : std::nullopt;
}

std::optional<Duration> NodeCount::meanTurnaround() const
{
    return answers > 0 ? std::optional(Duration(turnaround / answers)) : std::nullopt;
}

// The length of a frame is in doubt by about 0.15 bits. The doubt of a least-squares fit is that much over
// the root of its weight.
std::optional<double> NodeCount::clockPpm() const
{
    constexpr qint64 enoughWeight = 9'000'000;
    return clockWeight >= enoughWeight ? std::optional(-1000 * double(clockLag) / double(clockWeight))
                                       : std::nullopt;
}

void NodeCounts::add(arcnet::NodeId id, const NodeCount& count)
{
    nodes.insert(id);
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if (const qint64 value = count.*nodeCountKeys[i].second; value != 0 || !columns[i].empty()) {
            columns[i].resize(nodes.size());
            columns[i].back() = value;
        }
    }
}

std::vector<std::pair<arcnet::NodeId, NodeCount>> NodeCounts::entries() const
{
    std::vector<std::pair<arcnet::NodeId, NodeCount>> all;
    for (const arcnet::NodeId id : nodes.ids()) {
        NodeCount count;
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const auto member = nodeCountKeys[i].second;
            const qint64 lowest = member == &NodeCount::clockLag ? -largestCount : 0;
            if (all.size() < columns[i].size())
                count.*member = std::clamp(columns[i][all.size()], lowest, largestCount);
        }
        all.emplace_back(id, count);
    }
    return all;
}

} // namespace arcscope::trace::event
