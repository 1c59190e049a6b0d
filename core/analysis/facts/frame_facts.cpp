#include "core/analysis/facts/frame_facts.h"

namespace arcscope::analysis {

using trace::event::NodeCount;

namespace {

constexpr std::size_t maxBouts = 512;
constexpr std::size_t maxNakRuns = 200;
constexpr qint64 largestStatedCount = qint64(1) << 32; // so that sums cannot overflow

std::uint64_t boundedCount(qint64 count)
{
    return std::clamp<qint64>(count, 0, largestStatedCount);
}

Timestamp backFrom(Moment moment, Duration span)
{
    return std::max(laterBy(moment.time, -std::max(span, 0ns)), Timestamp());
}

} // namespace

void Bouts::add(Span span, trace::RecordNumber record, qint64 count)
{
    if (count <= 0)
        return;
    m_count += boundedCount(count);
    span.from = m_bouts.empty() ? span.from : std::clamp(span.from, m_bouts.back().span.to, span.to);
    m_bouts.push_back({span, boundedCount(count), 1, record});
    if (m_bouts.size() <= maxBouts)
        return;

    std::vector<Duration> pauses;
    for (std::size_t i = 1; i < m_bouts.size(); ++i)
        pauses.push_back(timeBetween(m_bouts[i - 1].span.to, m_bouts[i].span.from));
    const auto shorter = pauses.begin() + std::ssize(pauses) / 4;
    std::ranges::nth_element(pauses, shorter);
    m_bouts = joined(*shorter);
}

double Bouts::countWithin(Span span) const
{
    double count = 0;
    const auto end = [](const Bout& each) { return each.span.to; };
    for (auto each = std::ranges::lower_bound(m_bouts, span.from, {}, end);
         each != m_bouts.end() && each->span.from <= span.to; ++each) {
        const double length = toSeconds(lengthOf(each->span));
        count += double(each->count)
            * (length > 0 ? toSeconds(lengthOf(commonPart(each->span, span))) / length : 1);
    }
    return count;
}

std::vector<Bout> Bouts::joined(Duration pause) const
{
    std::vector<Bout> result;
    for (const Bout& each : m_bouts) {
        if (result.empty() || timeBetween(result.back().span.to, each.span.from) > pause) {
            result.push_back(each);
            continue;
        }
        result.back().span.to = each.span.to;
        result.back().count += each.count;
        result.back().reports += each.reports;
    }
    return result;
}

void FrameFacts::add(Moment moment, const trace::Event& event)
{
    event.visit(
        [&](const trace::event::Tap& newer) { tap = newer; },
        [&](const trace::event::Rotations& ring) {
            damaged.add({backFrom(moment, ring.span), moment.time}, moment.record, ring.damaged.value_or(0));
            misread += boundedCount(ring.misread.value_or(0));
            tokens += boundedCount(ring.tokens);
        },
        [&](const trace::event::NodeCounts& counts) { addCounts(moment, counts); },
        [&](const trace::event::Naks& naks) { addNaks(moment, naks); }, [](const auto&) {});
}

void FrameFacts::addCounts(Moment moment, const trace::event::NodeCounts& counts)
{
    const Span span{backFrom(moment, counts.span), moment.time};
    for (const auto& [id, count] : counts.entries()) {
        NodeFrames& node = m_nodes[id.value()];
        node.total += count;
        node.damaged.add(span, moment.record, count.damaged);
        node.overlaps.add(span, moment.record, count.overlaps);
        node.lost.add(span, moment.record, count.lost);
        node.doubled.add(span, moment.record, count.doubled);
        if (const std::optional<arcnet::Timeouts> timeouts = count.timeouts()) {
            node.timeouts = timeouts;
            node.waits[*timeouts].add(moment, boundedCount(count.*NodeCount::waitsOf(*timeouts)));
        }
    }
}

// Each report tells of the whole run so far.
void FrameFacts::addNaks(Moment moment, const trace::event::Naks& naks)
{
    std::deque<NakRun>& runs = m_nodes[naks.id.value()].nakRuns;
    const Timestamp first = backFrom(moment, naks.since);
    if (runs.empty() || runs.back().over || first > runs.back().naks.span.to) {
        if (!runs.empty() && !runs.back().over)
            runs.back().over = first;
        runs.push_back({{.span = {first, first}, .record = moment.record}});
    }
    NakRun& run = runs.back();
    run.naks.span.to = std::max(run.naks.span.to, backFrom(moment, naks.last));
    run.naks.count = boundedCount(naks.count);
    run.over = naks.over ? std::optional(moment.time) : std::nullopt;
    if (runs.size() > maxNakRuns) // the shortest says least
        runs.erase(std::min_element(runs.begin(), runs.end() - 1, [](const NakRun& one, const NakRun& other) {
            return lengthOf(one.naks.span) < lengthOf(other.naks.span);
        }));
}

std::optional<arcnet::Timeouts> FrameFacts::usualTimeouts() const
{
    NodeCount nodes;
    for (const NodeFrames& node : m_nodes) {
        if (node.timeouts)
            ++(nodes.*NodeCount::waitsOf(*node.timeouts));
    }
    return nodes.timeouts();
}

} // namespace arcscope::analysis
