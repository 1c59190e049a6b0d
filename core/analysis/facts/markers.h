// The notes that the user dropped on the timeline, and how the network fared on either side of each.
#pragma once

#include "core/analysis/common/sightings.h"

namespace arcscope::analysis {

// The faults of a stretch of time.
struct Tally {
    Duration observed{};
    std::uint64_t reconfigurations = 0;
    std::uint64_t departures = 0;

    Tally since(const Tally& earlier) const;
    QString describe() const; // "3 reconfigurations and 1 departure in 20 min"
};

struct Marker {
    enum class Change { NoFaults, Better, Worse, Unclear };

    Moment moment;
    qint64 number = 0;
    QString text;
    Tally before; // back to the marker before it
    Tally after;  // up to the next

    // Better or worse only when chance would explain the difference less than one time in twenty.
    Change change() const;
    QString conclusion() const;
};

class Markers {
public:
    void add(Moment moment, std::optional<qint64> number, const QString& text, const Tally& soFar);
    void reword(qint64 number, const QString& text);

    std::vector<Marker> compared(const Tally& total) const;

private:
    std::vector<Marker> m_markers; // `before` runs from the start of the trace
};

} // namespace arcscope::analysis
