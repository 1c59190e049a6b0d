// Faults that are put into an emulated network, and what the diagnosis makes of its samples.
#include "core/analysis/analysis.h"
#include "device/emulator/tap/emulated_feed.h"
#include "device/logic/logic_source.h"
#include "tests/device/logic/capture_log.h"
#include "tests/device/source/rig.h"
#include "tests/support/customer_words.h"
#include "tests/support/story.h"

namespace arcscope::logic {

class TapDiagnosisTest : public QObject {
    Q_OBJECT

    static QByteArray site(const QByteArray& more, const QByteArray& settings = {})
    {
        return test::network(arcnet::DataRate::Kbit625, "1,5,9,10,20,21,22,40", settings)
            + test::traffic(1, 9, 30, "200ms") + test::traffic(9, 1, 60, "150ms")
            + test::traffic(20, 1, 100, "330ms") + more;
    }

    static std::unique_ptr<source::Source> tap(const emulator::Scenario& scenario,
                                               std::optional<double> sampleRate = {})
    {
        return std::make_unique<LogicSource>(source::SourceOptions(), "tap",
                                             std::make_unique<emulator::EmulatedFeed>(
                                                 scenario, sampleRate, source::Source::Pace::Independent));
    }

    static analysis::Diagnosis diagnose(std::unique_ptr<source::Source> source, Duration length)
    {
        analysis::Analysis analysis;
        source::Acquisition(std::move(source)).run(analysis, {length});
        analysis::Diagnosis diagnosis = analysis.diagnose();
        QStringList texts;
        for (const analysis::Incident& incident : diagnosis.incidents)
            texts << incident.text;
        for (const analysis::Finding& finding : diagnosis.findings) {
            if (!finding.isAboutMeasurement)
                texts << finding.summary << finding.action;
        }
        test::verifyFitForCustomer(texts);
        return diagnosis;
    }

    static analysis::Diagnosis diagnose(const QByteArray& scenario, Duration length = 30s)
    {
        return diagnose(tap(emulator::parseScenario(scenario)), length);
    }

    // "node-lost 5|line-noise", without the count of reconfigurations, which follows from the others.
    static QString findingsOf(const analysis::Diagnosis& diagnosis)
    {
        QStringList found;
        for (const analysis::Finding& finding : diagnosis.findings) {
            QStringList words{finding.code};
            for (const arcnet::NodeId id : finding.nodes)
                words << id.toString();
            if (finding.code != "reconfig-rate")
                found << words.join(' ');
        }
        found.sort();
        return found.join('|');
    }

    static QString reconfigurationsOf(const analysis::Diagnosis& diagnosis)
    {
        QStringList texts;
        for (const analysis::Incident& incident : diagnosis.incidents) {
            if (incident.kind == analysis::Incident::Kind::Reconfiguration)
                texts << incident.text;
        }
        return texts.join('|');
    }

private Q_SLOTS:
    void namesTheCulprit_data()
    {
        using test::fault;
        const QByteArray twin = "[[node]]\nid = 9\n";
        const QByteArray slow = "[[node]]\nid = 30\ntimeouts = 4\n";
        const QByteArray quick = "[[node]]\nid = 255\n";
        const QByteArray cable = "propagation = 2us";
        const QByteArray noise = fault("noise", "", "3s") + "probability = 0.0002\n";
        QTest::addColumn<QByteArray>("scenario");
        QTest::addColumn<QString>("findings");
        QTest::newRow("healthy") << site("[tap]\nglitches = 20\n") << "";
        QTest::newRow("long cable") << site({}, "timeouts = 4\npropagation = 200us") << "";
        QTest::newRow("lost") << site(fault("power-off", "21", "5s")) << "node-lost 21";
        QTest::newRow("brief outage") << site(fault("power-off", "21", "5s", "50ms")) << "node-outage 21";
        QTest::newRow("group") << site(fault("power-off", "20,21,22", "5s", "6s")) << "group-outage 20 21 22";
        QTest::newRow("cut off") << site("[[segment]]\nname = a\nnodes = '5,20,40'\n"
                                         + fault("cut-off", "", "5s", "9s") + "segment = a\n")
                                 << "group-outage 5 20 40";
        QTest::newRow("deaf") << site(fault("deaf", "10", "5s")) << "reconfig-periodic 10";
        QTest::newRow("other rate") << site(quick + "[[node]]\nid = 15\nrate = 1.25M\n")
                                    << "reconfig-periodic";
        QTest::newRow("hung") << site(fault("receiver-stuck", "9", "5s")) << "node-not-accepting 9";
        QTest::newRow("noise") << site(noise) << "line-noise";
        QTest::newRow("outage in noise")
            << site(noise + fault("power-off", "5", "9s", "2s")) << "line-noise|node-outage 5";
        QTest::newRow("transmitter") << site(fault("failing-transmitter", "20", "5s")
                                             + "probability = 0.002\n")
                                     << "damaged-packets 20";
        QTest::newRow("transmitter, always")
            << site(fault("failing-transmitter", "10", "5s") + "probability = 1.0\n")
            << "damaged-packets 10|no-token";
        QTest::newRow("transmitter in noise")
            << site(noise + fault("failing-transmitter", "20", "5s", "10s") + "probability = 0.05\n")
            << "damaged-packets 20|line-noise";
        QTest::newRow("shared, colliding") << site(twin) << "duplicate-node-id 9";
        QTest::newRow("shared, on a cable") << site(twin, cable) << "duplicate-node-id 9";
        QTest::newRow("shared later")
            << site(quick + twin + fault("power-off", "9", "0s", "5s") + "twin = 2\n", cable)
            << "duplicate-node-id 9";
        QTest::newRow("timeouts") << site(slow) << "timeouts-mismatch 30";
        QTest::newRow("timeouts later")
            << site(quick + slow + fault("power-off", "30", "0s", "5s")) << "timeouts-mismatch 30";
        QTest::newRow("either of the two") << site(quick + slow) << "unstable-ring 30";
        QTest::newRow("alone") << test::network(arcnet::DataRate::Kbit625, "7") << "lone-node 7";
        QTest::newRow("silent") << site(fault("power-off", "1,5,9,10,20,21,22,40", "0s")) << "line-silent";
    }

    void namesTheCulprit()
    {
        QFETCH(QByteArray, scenario);
        QTEST(findingsOf(diagnose(scenario)), "findings");
    }

    void saysWhoCausedEachReconfiguration()
    {
        const analysis::Diagnosis diagnosis =
            diagnose(site(test::fault("power-off", "21", "2s", "1s") + test::fault("deaf", "10", "6s", "20ms")
                          + "[[node]]\nid = 50\n" + test::fault("power-off", "50", "0s", "15s")));
        QCOMPARE(reconfigurationsOf(diagnosis),
                 "Reconfiguration: Node 21 joined the network|Reconfiguration: Node 10 waited too long "
                 "for the token|Reconfiguration: Node 50 joined the network");
        QCOMPARE(diagnosis.reconfigurations, 3);
    }

    // Now and then a damaged frame looks like two on top of each other.
    void heavyNoiseIsNoSharedId()
    {
        for (int seed = 1; seed <= 6; ++seed) {
            const QByteArray ring =
                test::network(arcnet::DataRate::Kbit156, "1-70", "seed = " + QByteArray::number(seed));
            QCOMPARE(
                findingsOf(diagnose(ring + test::fault("noise", "", "3s") + "probability = 0.001\n", 10min)),
                "line-noise");
        }
    }

    void aFrameThatLostItsPowerIsNoNoise()
    {
        for (const char* at : {"3s", "3.0001s", "3.0002s", "3.0003s"}) {
            QCOMPARE(findingsOf(diagnose(site(test::fault("power-off", "1,5,9,10,20,21,22,40", at)), 9s)),
                     "line-silent");
        }
    }

    void namesAHungNodeInAShortRecording()
    {
        QCOMPARE(findingsOf(diagnose(site(test::fault("receiver-stuck", "9", "0s")), 900ms)),
                 "node-not-accepting 9");
    }

    void aPoorTapDoesNotBlameTheLine()
    {
        const analysis::Diagnosis diagnosis =
            diagnose(tap(emulator::parseScenario(site("[tap]\njitter = 0.3\n")), 2.2e6), 5s);
        VERIFY_CONTAINS(diagnosis.limits.join(' '), "its own signal is poor");
        QCOMPARE(test::accusedIn(diagnosis), "");
        QCOMPARE(findingsOf(diagnosis), "adapter-fault");
    }

    void eachDemoShowsItsStory()
    {
        const auto findings = [](const char* name) {
            return findingsOf(diagnose(tap(emulator::findScenario(name)), 90s));
        };
        QCOMPARE(findings("line"), "damaged-packets 22|node-not-accepting 10|node-outage 5");
        QCOMPARE(findings("damaged-packets"), "damaged-packets 21");
        QCOMPARE(findings("timeouts-mismatch"), "timeouts-mismatch 10");
    }

    void theMapIsExactAfterOneRotationAndTokensAreFolded()
    {
        test::CaptureLog log(
            tap(emulator::parseScenario(test::network(arcnet::DataRate::Kbit156, "1-31,255"))));
        QCOMPARE(log.run({20s}), "");

        // The burst, the idle timeout, 255 invitations in vain, and three rounds of 32 nodes at 453 µs each.
        const test::CaptureLog::Entry map = log.startingWith("map").at(0);
        VERIFY_CONTAINS(map.text, "nodes=1-31,255 sweep_us=14490");
        QVERIFY(map.time < 44ms + 2ms + 257 * 1452us + 3 * 14490us + 14490us);
        QVERIFY(log.entries.size() < 100);
    }

    void measuresEachNodesClockAndTurnaround()
    {
        test::CaptureLog log(tap(emulator::parseScenario(
            site("[[node]]\nid = 60\nclock_error = 180\n[[node]]\nid = 61\nclock_error = -150\n"))));
        QCOMPARE(log.run({60s}), "");
        std::map<int, trace::event::NodeCount> counts;
        for (const auto& entry : log.startingWith("node-counts")) {
            for (const auto& [id, count] :
                 trace::Event::parse(viewOf(entry.text.toUtf8())).as<trace::event::NodeCounts>()->entries())
                counts[id.value()] += count;
        }
        QVERIFY2(std::abs(*counts[60].clockPpm() - 180) < 40,
                 qPrintable(QString::number(*counts[60].clockPpm())));
        QVERIFY2(std::abs(*counts[61].clockPpm() + 150) < 40,
                 qPrintable(QString::number(*counts[61].clockPpm())));
        QVERIFY(std::chrono::abs(*counts[60].meanTurnaround() - 4 * 12'700ns) < 200ns);
        QCOMPARE(counts[60].timeouts(), arcnet::Timeouts::Standard);
    }

    void aLineThatIsAlwaysInTroubleIsBounded()
    {
        test::CaptureLog log(
            tap(emulator::parseScenario(test::network(arcnet::DataRate::Kbit2500, "1-8,255")
                                        + test::fault("noise", "", "0s") + "probability = 0.1\n")));
        QCOMPARE(log.run({20s}), "");
        qsizetype late = 0;
        for (const auto& entry : log.entries)
            late += entry.time > 15s ? entry.text.size() + 50 : 0;
        QVERIFY2(late < 5 * 40'000, qPrintable(QString::number(late)));
        VERIFY_CONTAINS(log.startingWith("rotations").back().text, "left_out=");
    }
};

ARCSCOPE_TEST(TapDiagnosisTest)

} // namespace arcscope::logic

#include "tap_diagnosis_test.moc"
