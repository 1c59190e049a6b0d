#include "core/line/files/slicer.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace arcscope::line {

namespace {

constexpr std::size_t surveyBins = 4096;
constexpr double maxVolts = 1e9; // instruments write 9.9e37 for "out of range"

struct VoltageBin {
    double volts;
    double count;
};
using VoltageBins = std::vector<VoltageBin>; // rising, and none of them empty

struct IdleLevel {
    double volts = 0;
    double noise = 0; // a standard deviation
};

// The narrowest band that holds three tenths of the samples. Pulses take at most half of the time.
IdleLevel idleLevelOf(const VoltageBins& bins, double total)
{
    double width = std::numeric_limits<double>::infinity();
    double most = 0;
    IdleLevel idle;
    double held = 0;
    for (std::size_t first = 0, last = 0; last < bins.size(); ++last) {
        held += bins[last].count;
        while (held - bins[first].count >= 0.3 * total)
            held -= bins[first++].count;
        const double band = bins[last].volts - bins[first].volts;
        if (held >= 0.3 * total && (band < width || (band == width && held > most))) {
            width = band;
            most = held;
            idle = {bins[first].volts + band / 2, band / 0.77}; // as for a normal distribution
        }
    }

    // That is too much noise where the line is busy, so measure it again near the idle level.
    for (int round = 0; round < 2; ++round) {
        double count = 0;
        double squares = 0;
        for (const VoltageBin& bin : bins) {
            if (const double distance = bin.volts - idle.volts; std::abs(distance) <= 2.5 * idle.noise) {
                count += bin.count;
                squares += bin.count * distance * distance;
            }
        }
        idle.noise = std::min(idle.noise, std::sqrt(squares / std::max(count, 1.0)) / 0.95);
    }
    return idle;
}

// An unused input toggles between a few codes of its converter, and one code can hold most of the samples.
double converterNoiseOf(const VoltageBins& bins)
{
    double step = bins.back().volts - bins.front().volts;
    if (bins.size() < 3 || step > 0.35)
        return 0;
    for (std::size_t i = 1; i < bins.size(); ++i)
        step = std::min(step, bins[i].volts - bins[i - 1].volts);
    return 0.6 * step;
}

struct PulseLevel {
    double height = 0; // zero where there are no pulses
    double count = 0;
};

// The pulses on one side of the idle level. `bins` are distances from it, with the farthest first.
PulseLevel pulseLevelOf(const VoltageBins& bins, double noisePeak, double spikes)
{
    double peak = 0;
    for (const VoltageBin& bin : bins) {
        spikes -= bin.count;
        if (spikes < 0) {
            peak = bin.volts;
            break;
        }
    }
    if (peak <= noisePeak)
        return {};

    // The median by area, which neither overshoot nor slow edges move far.
    PulseLevel pulses;
    double area = 0;
    for (const VoltageBin& bin : bins) {
        if (bin.volts > std::max(noisePeak, peak / 4)) {
            area += std::min(bin.volts, peak) * bin.count;
            pulses.count += bin.count;
        }
    }
    for (const VoltageBin& bin : bins) {
        area -= 2 * std::min(bin.volts, peak) * bin.count;
        pulses.height = bin.volts;
        if (area < 0)
            break;
    }
    return pulses;
}

} // namespace

void LevelSurvey::add(double volts)
{
    if (std::isnan(volts) || std::abs(volts) > maxVolts)
        return;
    if (m_count++ == 0) {
        m_bins.resize(surveyBins);
        m_start = volts - m_binWidth / 3; // on a boundary, rounding would spread it over two bins
        m_last = volts;
    }
    m_sumOfSteps += std::abs(volts - std::exchange(m_last, volts));
    widenTo(volts);
    ++m_bins[std::min(std::size_t((volts - m_start) / m_binWidth), surveyBins - 1)];
}

void LevelSurvey::widenTo(double volts)
{
    while (volts < m_start || volts - m_start >= m_binWidth * surveyBins) {
        const std::size_t shift = volts < m_start ? surveyBins : 0;
        std::vector<std::uint64_t> wider(surveyBins);
        for (std::size_t i = 0; i < surveyBins; ++i)
            wider[(i + shift) / 2] += m_bins[i];
        m_bins = std::move(wider);
        m_start -= double(shift) * m_binWidth;
        m_binWidth *= 2;
    }
}

SliceThresholds LevelSurvey::thresholds() const
{
    VoltageBins bins;
    for (std::size_t i = 0; i < m_bins.size(); ++i) {
        if (m_bins[i] > 0)
            bins.push_back({m_start + (double(i) + 0.5) * m_binWidth, double(m_bins[i])});
    }
    if (bins.empty())
        return {};
    const auto total = double(m_count);
    const IdleLevel idle = idleLevelOf(bins, total);

    // The steps between samples also measure noise, and they know better for a smooth wave.
    const double noise = std::max(std::min(idle.noise, m_sumOfSteps / total / 1.13), converterNoiseOf(bins));
    const double noisePeak = noise * (std::sqrt(2 * std::log(total)) + 0.5);

    VoltageBins above;
    VoltageBins below;
    for (const VoltageBin& bin : bins)
        (bin.volts > idle.volts ? above : below).push_back({std::abs(bin.volts - idle.volts), bin.count});
    std::ranges::reverse(above);
    const double spikes = std::min(std::floor(total / 500), 4.0);
    const PulseLevel up = pulseLevelOf(above, noisePeak, spikes);
    const PulseLevel down = pulseLevelOf(below, noisePeak, spikes);
    if (up.height == 0 && down.height == 0)
        return idle.volts > 1.4 ? SliceThresholds{-maxVolts, -maxVolts} : SliceThresholds{}; // as TTL would

    // A dipulse goes both ways for equally long, and only its upper half is taken. An RS-485 pair that floats
    // between frames also goes both ways, and there the pulses are on the rarer side.
    const bool bothWays = std::min(up.height, down.height) > 0.75 * std::max(up.height, down.height);
    const bool rises = bothWays ? down.count > 0.75 * up.count : up.height > down.height;
    const double height = rises ? up.height : down.height;

    // On coax, a far node is much weaker than a near one.
    const double middle = bothWays ? std::clamp(noisePeak, 0.3 * height, 0.5 * height) : 0.5 * height;
    const double hysteresis = std::clamp(2.5 * noise, 0.2 * middle, 0.4 * middle);
    const double threshold = idle.volts + (rises ? middle : -middle);
    return {threshold - hysteresis, threshold + hysteresis};
}

std::optional<double> Slicer::add(double volts)
{
    if (std::isnan(volts))
        return std::nullopt;
    const double last = std::exchange(m_last, volts);
    if (std::isnan(last)) {
        m_level = volts > (m_thresholds.low + m_thresholds.high) / 2;
        return 1;
    }
    const double threshold = m_level ? m_thresholds.low : m_thresholds.high;
    if (m_level ? volts >= threshold : volts <= threshold)
        return std::nullopt;
    m_level = !m_level;
    const double part = (threshold - last) / (volts - last);
    return std::isnan(part) ? 1 : std::clamp(part, 0.0, 1.0);
}

} // namespace arcscope::line
