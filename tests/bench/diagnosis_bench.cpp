// Scores the diagnosis on random emulated sites, which it sees only through the adapter's driver or the tap.
// docs/performance.md has the method.
#include "core/analysis/analysis.h"
#include "core/trace/atomic_file.h"
#include "device/emulator/emulated_host.h"
#include "device/emulator/tap/emulated_feed.h"
#include "device/logic/logic_source.h"
#include "device/source/acquisition.h"
#include "device/usb22/usb22_source.h"
#include "tests/bench/bench.h"
#include "tests/bench/random_sites.h"

#include <QDir>
#include <QTextStream>

#include <future>

namespace arcscope::bench {

namespace {

using arcnet::NodeSet;
using source::Mode;

// The rules were developed on seeds below 600,000. Take fresh ones again after changing them.
constexpr int firstReportedSeed = 600'001;
constexpr int firstReportedSeedOfTap = 700'001;
constexpr int defaultSites = 400;
constexpr int mostFaults = 3;

// Without a mode, the site is seen through the tap.
using Way = std::optional<Mode>;

QString nameOf(Way way)
{
    return way ? keyword(*way) : "tap";
}

std::unique_ptr<source::Source> openSite(const Site& site, Way mode)
{
    const emulator::Scenario scenario = emulator::parseScenario(site.scenario);
    if (!mode) {
        return std::make_unique<logic::LogicSource>(
            source::SourceOptions(), "tap",
            std::make_unique<emulator::EmulatedFeed>(scenario, std::nullopt,
                                                     source::Source::Pace::Independent));
    }
    source::SourceOptions options{.mode = mode, .waitForLine = true, .waitForToken = true, .fast = true};
    if (site.rate == arcnet::DataRate::Mbit5) // the one rate that must be given
        options.rate = site.rate;
    return std::make_unique<usb22::Usb22Source>(
        options, std::make_shared<emulator::EmulatedHost>(scenario, emulator::Pace::Fast));
}

analysis::Diagnosis diagnoseSite(const Site& site, Way way)
{
    source::Acquisition acquisition(openSite(site, way));
    analysis::Analysis analysis;
    try {
        acquisition.run(analysis, {site.length});
    } catch (const Error& error) { // the site is scored on what was seen until then
        QTextStream(stderr) << "  " << site.faults.join(", ") << ": " << error.message() << '\n';
    }
    return analysis.diagnose();
}

struct Outcome {
    int faults = 0;
    bool breaksRing = false; // it has a shared ID or wrong timeouts
    NodeSet missed;
    NodeSet wronglyAccused;
    bool isWrongVerdict = false;
    bool isConclusive = false;
    QString story;
    NodeSet sharedIds;
    NodeSet calledShared;

    bool isRight() const { return missed.empty() && wronglyAccused.empty() && !isWrongVerdict; }
};

// Any node that a finding of any severity names counts as accused, and so does every suspect.
Outcome judge(int seed, Way mode)
{
    const Site site = randomSite(seed);
    const analysis::Diagnosis diagnosis = diagnoseSite(site, mode);
    NodeSet accused;
    NodeSet suspects;
    QStringList found;
    NodeSet calledShared;
    bool listsCauses = false;
    for (const analysis::Finding& finding : diagnosis.findings) {
        NodeSet nodes;
        for (const arcnet::NodeId id : finding.nodes)
            nodes.insert(id);
        accused |= nodes;
        listsCauses |= mode && finding.code == "unstable-ring"; // the tap must name the node
        calledShared |= finding.code == "duplicate-node-id" ? nodes : NodeSet();
        found << finding.code + " [" + nodes.toString() + ']';
    }
    for (const analysis::Suspect& suspect : diagnosis.suspects)
        suspects.insert(suspect.node);

    const NodeSet hidden = site.sharedIds | site.wrongTimeouts;
    return {int(site.faults.size()),
            !hidden.empty(),
            (listsCauses ? site.culprits : site.culprits | hidden) - accused,
            (accused | suspects) - site.culprits - hidden,
            site.faults.isEmpty() != (diagnosis.verdict == analysis::Verdict::Healthy),
            diagnosis.conclusive,
            QString("  seed %1, %2, %3: put in %4; found %5")
                .arg(QString::number(seed), describe(site.rate), nameOf(mode),
                     site.faults.isEmpty() ? "nothing" : site.faults.join(", "),
                     found.isEmpty() ? "nothing" : found.join(", ")),
            site.sharedIds,
            calledShared};
}

std::vector<Outcome> judgeAll(int firstSeed, int sites, Way mode)
{
    std::vector<Outcome> outcomes(sites);
    std::atomic<int> next = 0;
    std::vector<std::future<void>> workers(std::max(1U, std::thread::hardware_concurrency()));
    for (std::future<void>& worker : workers) {
        worker = std::async(std::launch::async, [&] {
            for (int i = next++; i < sites; i = next++)
                outcomes[i] = judge(firstSeed + i, mode);
        });
    }
    for (std::future<void>& worker : workers)
        worker.get();
    return outcomes;
}

void reportMode(Report& report, Way mode, const std::vector<Outcome>& outcomes)
{
    const auto count = [&](const auto& holds) { return double(std::ranges::count_if(outcomes, holds)); };
    const auto right = [&](const QString& what, const auto& isMeant, std::optional<double> target = {}) {
        const double sites = count(isMeant);
        const double percent = 100
            * count([&](const Outcome& each) { return isMeant(each) && each.isRight(); })
            / std::max(sites, 1.0);
        const QString label = QString("%1: right, of %2 %3").arg(nameOf(mode), QString::number(sites), what);
        target&& mode != Mode::Passive ? report.atLeast(label, percent, "%", *target)
                                       : report.figure(label, percent, "%");
    };
    for (int faults = 0; faults <= mostFaults; ++faults) {
        right(
            QString("sites with %1 faults").arg(faults),
            [&](const Outcome& each) { return each.faults == faults; },
            faults == 1 && mode ? std::optional(95.0) : std::nullopt);
    }
    right(
        "sites in all", [](const Outcome&) { return true; }, mode ? 90 : 98);
    right("faulty sites with a shared ID or wrong timeouts",
          [](const Outcome& each) { return each.breaksRing; });
    right("other faulty sites", [](const Outcome& each) { return each.faults > 0 && !each.breaksRing; });

    const QString lead = nameOf(mode) + ": ";
    if (!mode) {
        const double shared = count([](const Outcome& each) { return !each.sharedIds.empty(); });
        report.figure(lead + "sites with a shared ID", shared, "sites");
        report.atLeast(lead + "of those, with each such ID named", count([](const Outcome& each) {
                           return !each.sharedIds.empty() && (each.sharedIds & each.missed).empty();
                       }),
                       "sites", shared);
        report.figure(lead + "of those, with each called shared", count([](const Outcome& each) {
                          return !each.sharedIds.empty() && each.sharedIds == each.calledShared;
                      }),
                      "sites");
    }
    report.atMost(lead + "a healthy node is accused or a suspect",
                  100 * count([](const Outcome& each) { return !each.wronglyAccused.empty(); })
                      / double(outcomes.size()),
                  "% of sites", mode ? 1 : 0);
    report.atMost(lead + "a faulty site is called healthy",
                  count([](const Outcome& each) { return each.faults > 0 && each.isWrongVerdict; }), "sites",
                  0);
    report.figure(lead + "of those, with the result called inconclusive", count([](const Outcome& each) {
                      return each.faults > 0 && each.isWrongVerdict && !each.isConclusive;
                  }),
                  "sites");
    report.atMost(lead + "a healthy site gets a warning",
                  count([](const Outcome& each) { return each.faults == 0 && each.isWrongVerdict; }), "sites",
                  0);
}

int numberFrom(const char* variable, int usual)
{
    const int given = qEnvironmentVariableIntValue(variable);
    return given > 0 ? given : usual;
}

void score(Report& report, int usualSeed, const std::vector<Way>& ways)
{
    const int firstSeed = numberFrom("DIAGNOSIS_SEED", usualSeed);
    const int sites = numberFrom("DIAGNOSIS_SITES", defaultSites);
    const QString folder = qEnvironmentVariable("DIAGNOSIS_MISSES");
    for (const Way mode : ways) {
        const std::vector<Outcome> outcomes = judgeAll(firstSeed, sites, mode);
        for (int i = 0; i < sites; ++i) {
            const Outcome& outcome = outcomes[i];
            if (outcome.isRight())
                continue;
            QTextStream(stderr) << outcome.story << "; missed [" << outcome.missed.toString()
                                << "], wrongly accused [" << outcome.wronglyAccused.toString() << "]\n";
            if (!folder.isEmpty())
                trace::saveFile(QDir(folder).filePath(QString("%1.toml").arg(firstSeed + i)),
                                randomSite(firstSeed + i).scenario, {});
        }
        reportMode(report, mode, outcomes);
    }
}

void scoreDiagnosis(Report& report)
{
    score(report, firstReportedSeed, {Mode::Monitor, Mode::Join, Mode::Passive});
}

void scoreDiagnosisByTap(Report& report)
{
    score(report, firstReportedSeedOfTap, {std::nullopt});
}

} // namespace

ARCSCOPE_BENCH("diagnosis", scoreDiagnosis)
ARCSCOPE_BENCH("diagnosis-tap", scoreDiagnosisByTap)

} // namespace arcscope::bench
