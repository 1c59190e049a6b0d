// Slicing volts, on signals that are drawn here with a known number of pulses.

#include "core/line/files/slicer.h"
#include "tests/support/test.h"

#include <numbers>
#include <random>

namespace arcscope::test {

namespace {

struct DrawnSignal {
    std::vector<double> shape; // of a pulse, with a height of 1
    int gap = 0;
    int pulses = 0;
    int idle = 0; // samples before the first
    double height = 1;
    double offset = 0;
    double noise = 0; // as a share of the height
    double step = 0;  // of the converter
};

std::vector<double> voltsOf(const DrawnSignal& signal)
{
    std::vector<double> volts(signal.idle);
    for (int pulse = 0; pulse < signal.pulses; ++pulse) {
        volts.insert(volts.end(), signal.shape.begin(), signal.shape.end());
        volts.resize(volts.size() + signal.gap);
    }
    std::mt19937 dice(1);
    std::normal_distribution<double> normal;
    for (double& value : volts) {
        value = signal.offset + signal.height * (value + signal.noise * normal(dice));
        if (signal.step > 0)
            value = std::round(value / signal.step) * signal.step;
    }
    return volts;
}

int slicedEdges(const std::vector<double>& volts)
{
    line::LevelSurvey survey;
    for (const double value : volts)
        survey.add(value);
    line::Slicer slicer(survey.thresholds());
    return int(std::ranges::count_if(volts, [&](double value) { return slicer.add(value).has_value(); })) - 1;
}

std::vector<double> sineCycle(int samples)
{
    std::vector<double> shape(samples);
    for (int i = 0; i < samples; ++i)
        shape[i] = std::sin(2 * std::numbers::pi * (i + 0.3) / samples);
    return shape;
}

} // namespace

class SlicerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachPulseGivesTwoEdges()
    {
        const std::vector<std::vector<double>> shapes{
            {1},
            {1, 1},
            {0.3, 1.5, 0.85, 1.05, 1, 0.7, -0.5, 0.15},
            {0.4, 0.63, 0.78, 0.86, 0.92, 0.95, 0.6, 0.37, 0.22, 0.14, 0.08},
            sineCycle(5),
            sineCycle(20),
            sineCycle(100)};
        for (const std::vector<double>& shape : shapes) {
            for (const auto& [idle, pulses] : {std::pair{3, 300}, {50'000, 12}}) {
                for (const auto& [height, offset] : {std::pair{5.0, 0.0}, {-3.3, 3.3}, {0.2, 12.0}}) {
                    for (const auto& [noise, step] : {std::pair{0.0, 0.0}, {0.05, 0.0}, {0.01, 0.04}}) {
                        const int edges = slicedEdges(voltsOf({shape, int(shape.size()), pulses, idle, height,
                                                               offset, noise, step * std::abs(height)}));
                        QVERIFY2(edges == 2 * pulses,
                                 qPrintable(QString("%1 edges: shape of %2, idle %3, height %4, noise %5")
                                                .arg(edges)
                                                .arg(shape.size())
                                                .arg(idle)
                                                .arg(height)
                                                .arg(noise)));
                    }
                }
            }
        }
    }

    void noiseAloneGivesNoEdges()
    {
        QCOMPARE(slicedEdges(voltsOf({.idle = 100'000, .noise = 0.3})), 0);
        QCOMPARE(slicedEdges(voltsOf({.idle = 10'000, .offset = 5, .noise = 0.015, .step = 0.04})), 0);
        QCOMPARE(slicedEdges(voltsOf({.idle = 100, .offset = 5})), 0);
    }

    void aSpikeDoesNotMoveTheThreshold()
    {
        for (const double spike : {30.0, 9.9e37, std::numeric_limits<double>::infinity()}) {
            std::vector<double> volts = voltsOf({{1, 1}, 6, 20, 5000, 3, 0, 0.02});
            volts[5000] = spike;
            QCOMPARE(slicedEdges(volts), 40);
        }
    }

    void aDipulseOfHalfTheHeightIsKept()
    {
        std::vector<double> volts = voltsOf({sineCycle(20), 20, 50, 1000, 8, 0, 0.01});
        std::ranges::copy(voltsOf({sineCycle(20), 20, 50, 1000, 4, 0, 0.02}), std::back_inserter(volts));
        QCOMPARE(slicedEdges(volts), 200);
    }

    void aPairThatFloatsBetweenFramesGivesOnlyItsPulses()
    {
        QCOMPARE(slicedEdges(voltsOf({{1, 1, -1, -1, 1, 1, 1, 1, -1, -1, 1, 1}, 50, 20, 100, 2, 0, 0.02})),
                 80);
    }
};

ARCSCOPE_TEST(SlicerTest)

} // namespace arcscope::test

#include "slicer_test.moc"
