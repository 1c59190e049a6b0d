// Scores the diagnosis on random emulated networks, which it sees only through the adapter's driver.
#include "core/analysis/analysis.h"
#include "device/commands/probe_command.h"
#include "device/emulator/emulated_host.h"
#include "device/source/acquisition.h"
#include "device/usb22/usb22_source.h"
#include "tests/bench/bench.h"
#include "tests/bench/random_networks.h"

#include <QTextStream>

namespace arcscope::bench {

namespace {

analysis::Diagnosis diagnoseTrial(const Trial& trial)
{
    source::SourceOptions options{
        .mode = trial.mode, .waitForLine = true, .waitForToken = true, .fast = true};
    if (trial.scenario.line.rate == arcnet::DataRate::Mbit5) // the one rate that must be given
        options.rate = trial.scenario.line.rate;
    source::Acquisition acquisition(std::make_unique<usb22::Usb22Source>(
        options, std::make_shared<emulator::EmulatedHost>(trial.scenario, emulator::Pace::Fast)));
    if (trial.probe)
        acquisition.submit(commands::probeCommand(
            trial.length, [] {}, [](const Error&) {}));
    analysis::Analysis analysis;
    acquisition.run(analysis, {trial.length});
    return analysis.diagnose({.baseline = trial.baseline});
}

arcnet::NodeSet blamedBy(const analysis::Finding& finding)
{
    arcnet::NodeSet nodes;
    for (const arcnet::NodeId id : finding.nodes)
        nodes.insert(id);
    return nodes;
}

void tellOfMiss(const Trial& trial, const analysis::Diagnosis& diagnosis)
{
    QStringList found;
    for (const analysis::Finding& finding : diagnosis.findings)
        found << finding.code + " [" + blamedBy(finding).toString() + ']';
    QTextStream(stderr) << "  seed " << trial.scenario.seed << ", " << trial.scenario.nodes.size()
                        << " nodes, " << describe(trial.scenario.line.rate) << ", " << keyword(trial.mode)
                        << ": wanted " << (trial.code.isEmpty() ? "nothing" : trial.code) << " ["
                        << trial.culprits.toString() << "], found " << found.join(", ") << '\n';
}

void scoreFaults(Report& report)
{
    constexpr int networks = 200;
    int right = 0;
    int blamingOthers = 0;
    for (int seed = 1; seed <= networks; ++seed) {
        const Trial trial = faultyTrial(seed);
        const analysis::Diagnosis diagnosis = diagnoseTrial(trial);
        const bool isRight = std::ranges::any_of(diagnosis.findings, [&](const analysis::Finding& finding) {
            return finding.code == trial.code && blamedBy(finding) == trial.culprits;
        });
        const bool blamesOthers =
            std::ranges::any_of(diagnosis.findings, [&](const analysis::Finding& finding) {
                return !std::ranges::all_of(finding.nodes,
                                            [&](arcnet::NodeId id) { return trial.culprits.contains(id); });
            });
        right += isRight ? 1 : 0;
        blamingOthers += blamesOthers ? 1 : 0;
        if (!isRight || blamesOthers)
            tellOfMiss(trial, diagnosis);
    }
    report.atLeast("200 faulty networks: the right finding with exactly the right nodes",
                   100.0 * right / networks, "%", 95);
    report.figure("Those in which some finding also names a sound node", blamingOthers, "networks");
}

bool raisesAlarm(const Trial& trial)
{
    const analysis::Diagnosis diagnosis = diagnoseTrial(trial);
    if (diagnosis.verdict != analysis::Verdict::Healthy)
        tellOfMiss(trial, diagnosis);
    return diagnosis.verdict != analysis::Verdict::Healthy;
}

void scoreHealth(Report& report)
{
    int alarms = 0;
    for (int seed = 1001; seed <= 1050; ++seed)
        alarms += raisesAlarm(healthyTrial(seed, 0.01 * (1 + seed % 40))) ? 1 : 0;
    report.atMost("50 healthy networks, from idle to busy, with a warning", alarms, "networks", 0);

    // An hour at the quicker rates takes minutes to emulate.
    alarms = 0;
    int seed = 2000;
    for (const auto mode : {source::Mode::Passive, source::Mode::Monitor, source::Mode::Join}) {
        Trial trial;
        while (trial.length == 0s || trial.scenario.line.rate > arcnet::DataRate::Kbit312)
            trial = healthyTrial(++seed, 0.4);
        trial.mode = mode;
        trial.probe = mode == source::Mode::Join;
        trial.length = 1h;
        alarms += raisesAlarm(trial) ? 1 : 0;
    }
    report.atMost("3 healthy networks, each an hour under load, with a warning", alarms, "networks", 0);
}

} // namespace

ARCSCOPE_BENCH("diagnosis", scoreFaults)
ARCSCOPE_BENCH("false-alarms", scoreHealth)

} // namespace arcscope::bench
