#include "core/analysis/facts/markers.h"

#include "core/analysis/common/time_set.h"
#include "core/analysis/common/wording.h"
#include "core/base/one_line.h"
#include "core/base/phrases.h"
#include "core/base/tr.h"

#include <ranges>

namespace arcscope::analysis {

namespace {

// One outage shows as a departure for each of its nodes, and then as one reconfiguration.
std::uint64_t faultsIn(const Tally& tally)
{
    return std::max(tally.reconfigurations, std::min<std::uint64_t>(tally.departures, 1)) + tally.others;
}

// Of those that neither a reconfiguration nor a departure stands for. Those that overlap count as one.
TimeSet timesOfOthers(const Incidents& incidents)
{
    using enum Incident::Kind;
    TimeSet times;
    for (const Incident& each : incidents) {
        if (each.kind != Away && each.kind != Restart && each.kind != Reconfiguration
            && each.kind != Unobserved)
            times.add({each.start, each.end.value_or(Timestamp::max())});
    }
    return times;
}

// A second note soon after a repair must not hide the quiet time that follows both. One reconfiguration may
// be that of the repair itself.
void countQuietTimeAfterRepairs(std::vector<Marker>& markers)
{
    Duration quiet{}; // from the next marker on
    for (Marker& marker : markers | std::views::reverse) {
        Marker extended = marker;
        extended.after.observed += quiet;
        quiet = faultsIn(marker.after) == 0 ? extended.after.observed : 0ns;
        if (faultsIn(marker.after) <= 1 && marker.change() == Change::Unclear
            && extended.change() == Change::Better)
            marker = extended;
    }
}

} // namespace

Tally Tally::since(const Tally& earlier) const
{
    return {std::max(observed - earlier.observed, 0ns), reconfigurations - earlier.reconfigurations,
            departures - std::min(departures, earlier.departures)};
}

QString Tally::describe() const
{
    QStringList counts;
    if (sawRing)
        counts << Tr::tr("%Ln reconfiguration(s)", nullptr, reconfigurations)
               << Tr::tr("%Ln dropout(s)", nullptr, departures);
    if (!sawRing || others > 0)
        counts << (sawRing ? Tr::tr("%Ln other incident(s)", nullptr, others)
                           : Tr::tr("%Ln incident(s)", nullptr, others));
    return Tr::tr("%1 in %2").arg(inProse(counts), analysis::describe(observed));
}

Change Marker::change() const
{
    return changeOfRate({faultsIn(before), before.observed}, {faultsIn(after), after.observed});
}

QString Marker::conclusion() const
{
    switch (change()) {
    case Change::Same:
        return after.sawRing ? Tr::tr("No faults before or after")
                             : Tr::tr("No faults in the packets before or after");
    case Change::Better: return Tr::tr("Better since then");
    case Change::Worse: return Tr::tr("Worse since then");
    case Change::Unclear: break;
    }
    return Tr::tr("No clear change yet");
}

QString describeMarkersLeftOut(std::uint64_t count)
{
    return Tr::tr("Earlier markers that are not listed: %1. Choose an earlier period to compare them, or "
                  "list them with the filter %2.")
        .arg(groupedNumber(count), R"(event.kind == "marker")");
}

void Markers::add(Moment moment, std::optional<qint64> number, const QString& text, const Tally& soFar)
{
    if (m_markers.size() == maxKept) {
        m_lastLeftOut = m_markers.front();
        m_markers.pop_front();
        ++m_leftOut;
    }
    m_markers.push_back(
        {moment, number.value_or(qint64(m_leftOut + m_markers.size() + 1)), oneLine(text), soFar});
}

void Markers::reword(qint64 number, const QString& text)
{
    const auto marker = std::ranges::find(m_markers.rbegin(), m_markers.rend(), number, &Marker::number);
    if (marker != m_markers.rend())
        marker->text = oneLine(text);
}

std::vector<Marker> Markers::compared(const Tally& total, const Incidents& incidents) const
{
    std::vector<Marker> markers(m_markers.begin(), m_markers.end());
    const TimeSet others = timesOfOthers(incidents);
    const auto side = [&](const Marker& from, const Marker& to) {
        Tally tally = to.before.since(from.before);
        tally.others = std::ranges::upper_bound(others.spans(), to.moment.time, {}, &Span::from)
            - std::ranges::lower_bound(others.spans(), from.moment.time, {}, &Span::to);
        tally.sawRing = total.sawRing;
        return tally;
    };
    const Marker end{.moment = {Timestamp::max()}, .before = total};
    for (std::size_t i = 0; i < markers.size(); ++i) {
        markers[i].before = side(i == 0 ? m_lastLeftOut : m_markers[i - 1], m_markers[i]);
        markers[i].after = side(m_markers[i], i + 1 < markers.size() ? m_markers[i + 1] : end);
    }
    countQuietTimeAfterRepairs(markers);
    return markers;
}

} // namespace arcscope::analysis
