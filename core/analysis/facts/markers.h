// The notes that the user dropped on the timeline, and how the network fared on either side of each.
#pragma once

#include "core/analysis/common/change.h"
#include "core/analysis/common/incident.h"

#include <deque>

namespace arcscope::analysis {

// The faults of a stretch of time.
struct Tally {
    Duration observed{};
    std::uint64_t reconfigurations = 0;
    std::uint64_t departures = 0;
    std::uint64_t others = 0; // incidents of the line or of the traffic that reach into it
    bool sawRing = true;      // otherwise there are only those

    Tally since(const Tally& earlier) const;
    QString describe() const; // "3 reconfigurations and 1 departure in 20 min"
};

struct Marker {
    Moment moment;
    qint64 number = 0;
    QString text;
    Tally before; // back to the marker before it
    Tally after;  // up to the next, or on through a quiet time where only that shows an improvement

    Change change() const; // the same only when there were no faults on either side
    QString conclusion() const;
};

// Says that so many are not listed, and how to see them.
QString describeMarkersLeftOut(std::uint64_t count);

// Keeps the latest markers, and counts the earlier ones.
class Markers {
public:
    static constexpr std::size_t maxKept = 10'000;

    void add(Moment moment, std::optional<qint64> number, const QString& text, const Tally& soFar);
    void reword(qint64 number, const QString& text);

    std::vector<Marker> compared(const Tally& total, const Incidents& incidents) const;
    std::uint64_t leftOut() const { return m_leftOut; }

private:
    std::deque<Marker> m_markers; // `before` runs from the start of the trace
    std::uint64_t m_leftOut = 0;
    Marker m_lastLeftOut;
};

} // namespace arcscope::analysis
