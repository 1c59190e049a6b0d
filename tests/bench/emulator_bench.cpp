// How fast the emulated network runs, with no adapter on it.
#include "device/emulator/network/network.h"
#include "tests/bench/bench.h"
#include "tests/bench/networks.h"

namespace arcscope::bench {

namespace {

using arcnet::DataRate;
using arcnet::NodeId;
using emulator::Scenario;

// Every node sends on every token: to the next node, or to all.
Scenario busyRing(int size, std::size_t length, bool broadcast = false)
{
    Scenario scenario = ringOf(size, DataRate::Mbit10);
    for (int id = 1; id <= size; ++id) {
        scenario.traffic.push_back(
            {.from = NodeId(id), .to = NodeId(broadcast ? 0 : id % size + 1), .length = length, .every = 0s});
    }
    return scenario;
}

double secondsToRun(const Scenario& scenario, Duration duration)
{
    return cpuSeconds([&] { emulator::Network(scenario).clock().runFor(duration); });
}

// The rings take turns in short runs, so that a change in the machine's pace meets both alike.
void measureFrameCost(Report& report)
{
    emulator::Network few(busyRing(4, 32));
    emulator::Network many(busyRing(255, 32));
    const auto nanosecondsPerFrame = [](emulator::Network& network) {
        const std::uint64_t before = network.line().frameCount();
        const double seconds = cpuSeconds([&] { network.clock().runFor(500ms); }, 1);
        return 1e9 * seconds / double(network.line().frameCount() - before);
    };
    double amongFew = nanosecondsPerFrame(few);
    double amongMany = nanosecondsPerFrame(many);
    for (int turn = 0; turn < 40; ++turn) {
        amongFew = std::min(amongFew, nanosecondsPerFrame(few));
        amongMany = std::min(amongMany, nanosecondsPerFrame(many));
    }
    report.figure("A frame among 4 busy nodes", amongFew, "ns");
    report.figure("A frame among 255 busy nodes", amongMany, "ns");
    report.atMost("The second over the first", amongMany / amongFew, "x", 1.5);
}

// Each fault comes and goes every millisecond, so eight times as many should take about eight times as long.
void measureOverlappingFaults(Report& report)
{
    const auto secondsWith = [](int count) {
        Scenario scenario = ringOf(8, DataRate::Kbit2500);
        for (int i = 0; i < count; ++i) {
            scenario.faults.push_back({.kind = emulator::FaultSpec::Kind(i % 4),
                                       .nodes = {NodeId(1 + i % 7)},
                                       .at = i * 1us,
                                       .length = 500us,
                                       .every = 1ms});
        }
        return secondsToRun(scenario, 100ms);
    };
    const double some = secondsWith(800);
    report.figure("100 ms with 800 overlapping faults", 1000 * some, "ms");
    report.atMost("6,400 faults over 800", secondsWith(6400) / some, "x", 16);
}

void measureEmulator(Report& report)
{
    const auto speed = [&](const QString& what, const Scenario& scenario) {
        constexpr Duration span = 10s;
        report.atLeast("255 busy nodes at 10 Mbit/s, " + what, toSeconds(span) / secondsToRun(scenario, span),
                       "x real time", 10);
    };
    speed("1-byte packets", busyRing(255, 1));
    speed("32-byte packets", busyRing(255, 32));
    speed("508-byte packets", busyRing(255, 508));
    speed("1-byte broadcasts", busyRing(255, 1, true));
    report.atMost("An hour of a 32-node building network", secondsToRun(building(), 1h), "s", 5);
    measureFrameCost(report);
    measureOverlappingFaults(report);
}

} // namespace

ARCSCOPE_BENCH("emulator", measureEmulator)

} // namespace arcscope::bench
