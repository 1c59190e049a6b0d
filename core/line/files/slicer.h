// Turns volts into logic levels, in two passes over a channel: the first finds its thresholds.
// Thresholds that adapted on the way could not tell the noise before the first pulse from a weak signal.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

namespace arcscope::line {

// The level rises above `high` and falls below `low`. By default it stays low.
struct SliceThresholds {
    double low = std::numeric_limits<double>::infinity();
    double high = std::numeric_limits<double>::infinity();
};

// The first pass, in constant memory. Values that are not finite are passed over.
class LevelSurvey {
public:
    void add(double volts);
    SliceThresholds thresholds() const;

private:
    void widenTo(double volts);

    std::vector<std::uint64_t> m_bins; // a histogram, which doubles its range as needed
    double m_start = 0;
    double m_binWidth = 1e-9;
    std::uint64_t m_count = 0;
    double m_last = 0;
    double m_sumOfSteps = 0;
};

// The second pass.
class Slicer {
public:
    explicit Slicer(SliceThresholds thresholds = {})
        : m_thresholds(thresholds)
    {
    }

    // At the first value, and when the level changes: where it crossed the threshold, from 0 at the last
    // value to 1 at this one. A NaN keeps the level.
    std::optional<double> add(double volts);

    bool level() const { return m_level; }

private:
    SliceThresholds m_thresholds;
    double m_last = std::numeric_limits<double>::quiet_NaN();
    bool m_level = false;
};

} // namespace arcscope::line
