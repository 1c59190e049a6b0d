#include "tests/support/customer_words.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace arcscope::cli {

class DiagnoseTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString path(const QString& name) const { return m_folder.filePath(name); }

    static QJsonObject diagnose(const QStringList& arguments)
    {
        QJsonObject diagnosis =
            QJsonDocument::fromJson(test::runCli(QStringList{"diagnose", "--json"} + arguments).out).object();
        test::verifyFitForCustomer(diagnosis);
        return diagnosis;
    }

    static QStringList watching(const QString& scenario, const QString& duration = "3min")
    {
        return {"-d", "emu:" + scenario, "--fast", "--duration", duration};
    }

    static QJsonObject findingIn(const QJsonObject& diagnosis, const QString& code)
    {
        for (const auto& finding : diagnosis["findings"].toArray()) {
            if (finding.toObject()["code"] == code)
                return finding.toObject();
        }
        return {};
    }

    static QList<int> nodesOf(const QJsonObject& finding)
    {
        QList<int> nodes;
        for (const auto& node : finding["nodes"].toArray())
            nodes << node.toInt();
        std::ranges::sort(nodes);
        return nodes;
    }

    // Node 5 speaks BACnet, node 9 does not, and the processor of node 12 has hung.
    QString smallRing() const
    {
        return test::writeFile(path("ring.toml"),
                               "rate = '312.5k'\n"
                               "node = [{id = 5, bacnet_device = 77, name = 'Pump'}, {id = 9}, {id = 12}]\n"
                               "fault = [{kind = 'receiver-stuck', nodes = [12]}]\n");
    }

private Q_SLOTS:
    // The nodes are those that each scenario's file strikes.
    void everyFindingHasItsScenario_data()
    {
        QTest::addColumn<QList<int>>("nodes");
        const std::pair<const char*, QList<int>> rows[] = {
            {"line-silent", {}},
            {"no-token", {}},
            {"lone-node", {21}},
            {"reconfig-rate", {}},
            {"reconfig-periodic", {}},
            {"node-lost", {10}},
            {"node-flapping", {22}},
            {"group-outage", {21, 22, 23}},
            {"node-not-accepting", {22}},
            {"duplicate-node-id", {22}},
            {"duplicate-device", {22, 23}},
            {"high-load", {5, 10}},
            {"cov-flood", {22}},
            {"routing-loop", {100, 101}},
            {"unanswered-requests", {12}},
            {"mixed-encapsulation", {1, 2, 30, 31}},
            {"capture-loss", {}},
            {"line-noise", {}},
            {"unstable-ring", {}},
            {"node-outage", {5}},
            {"node-silent", {1}},
            {"traffic-stopped", {}},
            {"device-errors", {10}},
            {"slow-device", {}},
            {"duplicate-network", {100, 101}},
            {"no-route", {}},
            {"broadcast-storm", {60}},
        };
        for (const auto& [code, nodes] : rows)
            QTest::newRow(code) << nodes;
    }

    void everyFindingHasItsScenario()
    {
        QFETCH(QList<int>, nodes);
        const QString code = QTest::currentDataTag();
        const QString trace = path(code + ".pcapng");
        const bool needsQuiet = code == "node-silent" || code == "traffic-stopped";
        const QJsonObject live =
            diagnose(watching(code) << (needsQuiet ? "--mode=monitor" : "--probe") << "-w" << trace);
        const QJsonObject finding = findingIn(live, code);
        QVERIFY2(!finding.isEmpty(), QJsonDocument(live["findings"].toArray()).toJson());
        QCOMPARE(nodesOf(finding), nodes);
        for (const char* key : {"summary", "evidence", "advice", "action", "confidence"})
            QVERIFY(!finding[key].toString().isEmpty());

        QCOMPARE(diagnose({trace}), live);
        for (const auto& each : live["findings"].toArray()) {
            const auto records = test::runCli({"read", trace, "-Y", each.toObject()["filter"].toString()});
            QVERIFY2(!records.out.isEmpty(), qPrintable(records.err));
        }
    }

    void aHealthyNetworkHasNoFinding()
    {
        for (const QStringList& options :
             {QStringList{"--mode", "passive"}, {"--mode", "monitor"}, {"--probe"}}) {
            const QJsonObject diagnosis = diagnose(watching("office") + options);
            QCOMPARE(diagnosis["verdict"], "healthy");
            // Passive mode reads the chip's RAM too slowly for a burst of I-Ams, and says so.
            const bool mayLose =
                options.contains("passive") && !findingIn(diagnosis, "capture-loss").isEmpty();
            QCOMPARE(diagnosis["findings"].toArray().size(), mayLose ? 1 : 0);
            QCOMPARE(diagnosis["reconfigurations"], 0);
        }
    }

    void heavyNoiseIsBlamedOnNoNode()
    {
        const QString noisy = test::writeFile(
            path("noisy.toml"),
            "rate = '156k'\nfault = [{kind = 'noise'}]\n"
            "node = [{id = 17}, {id = 31}, {id = 35}, {id = 66}, {id = 116}, {id = 146}, {id = 217}]\n");
        for (const char* mode : {"passive", "join"}) {
            const QJsonObject diagnosis = diagnose(watching(noisy, "2min") << "--mode" << mode);
            QCOMPARE(diagnosis["verdict"], "failing");
            for (const auto& finding : diagnosis["findings"].toArray())
                QCOMPARE(nodesOf(finding.toObject()), QList<int>());
        }
    }

    // Node 50 is switched on after 20 s, in a ring that has worked until then.
    void aNewcomerWithWrongSettingsIsExplainedAndNoHealthyNodeBlamed()
    {
        for (const auto& [setting, code, words] :
             {std::tuple("timeouts = 4", "unstable-ring", "timeouts are longer"),
              {"rate = '625k'", "reconfig-periodic", "usual period at 625 kbit/s"}}) {
            const QString plant = test::writeFile(
                path("newcomer.toml"),
                QByteArray(
                    "rate = '1.25M'\nfault = [{kind = 'power-off', nodes = [50], for = '20s'}]\n"
                    "traffic = [{from = 1, to = 77, kind = 'bacnet-poll'}]\n"
                    "node = [{id = 1}, {id = 5}, {id = 77}, {id = 90}, {id = 130}, {id = 254}, {id = 50, ")
                    + setting + "}]\n");
            for (const char* mode : {"passive", "monitor", "join"}) {
                const QJsonObject diagnosis = diagnose(watching(plant, "1min") << "--mode" << mode);
                VERIFY_CONTAINS(QJsonDocument(findingIn(diagnosis, code)).toJson(), words);
                for (const auto& finding : diagnosis["findings"].toArray())
                    QCOMPARE(nodesOf(finding.toObject()), QList<int>());
                QCOMPARE(diagnosis["suspects"], QJsonArray());
            }
        }
    }

    // With one of two nodes off, no token is passed, and the adapter cannot see which is left.
    void aRingOfTwoThatBreaksAccusesNeither()
    {
        const QString pair =
            test::writeFile(path("pair.toml"),
                            "rate = '625k'\nnode = [{id = 1}, {id = 2}]\n"
                            "fault = [{kind = 'power-off', nodes = [2], at = 30, for = 30, every = 70}]\n");
        const QJsonObject diagnosis = diagnose(watching(pair, "4min") << "--mode=monitor");
        QCOMPARE(diagnosis["findings"][0]["code"], "lone-node");
        QCOMPARE(diagnosis["findings"][0]["ongoing"], true);
        for (const auto& finding : diagnosis["findings"].toArray())
            QCOMPARE(nodesOf(finding.toObject()), QList<int>());
    }

    void aSavedTraceServesAsTheBaseline()
    {
        diagnose(watching("office", "30s") + QStringList{"-w", path("good.pcapng")});
        const QStringList baseline{"--baseline", path("good.pcapng")};
        QCOMPARE(diagnose(watching("office", "30s") + baseline)["verdict"], "healthy");
        QCOMPARE(nodesOf(findingIn(diagnose(watching("baseline-mismatch", "30s") + baseline),
                                   "baseline-mismatch")),
                 QList({12, 60}));
    }

    void onlyAFailingVerdictIsBadNews()
    {
        QCOMPARE(test::runCli(QStringList("diagnose") + watching("node-lost")).status, 1);
        const auto warning = test::runCli(QStringList("diagnose") + watching("cov-flood", "40s"));
        QCOMPARE(warning.status, 0);
        QVERIFY(warning.out.startsWith("Warning: "));
        QCOMPARE(
            diagnose(watching("cov-flood", "40s") + QStringList{"--threshold", "cov-rate=50"})["verdict"],
            "healthy");
    }

    void theProbeTellsAnsweringFromAcceptingAndRefusing()
    {
        const QJsonObject diagnosis = diagnose(watching(smallRing(), "40s") << "--probe");
        const QJsonArray nodes = diagnosis["nodes"].toArray();
        QCOMPARE(nodes.at(0).toObject()["probe"], "answers");
        QCOMPARE(nodes.at(0).toObject()["name"], "Pump");
        QCOMPARE(nodes.at(0).toObject()["bacnet_device"], 77);
        QCOMPARE(nodes.at(1).toObject()["probe"], "accepts");
        QCOMPARE(nodes.at(2).toObject()["probe"], "refuses");
        QCOMPARE(diagnosis["findings"].toArray().size(), 1);
    }

    void nothingIsSentUnlessAsked()
    {
        diagnose(watching(smallRing(), "20s") + QStringList{"--id", "200", "-w", path("quiet.pcapng")});
        const auto sent =
            test::runCli({"read", path("quiet.pcapng"), "-Y", "arcnet.src == 200 || event.kind == \"sent\""});
        QCOMPARE(sent.status, 0);
        QCOMPARE(sent.out, "");

        const auto refused =
            test::runCli(QStringList{"diagnose", "--probe", "--mode", "monitor"} + watching("office"));
        QCOMPARE(refused.status, 2);
        VERIFY_CONTAINS(refused.err, "--mode join");
    }

    void theRealRecordingsRaiseNothing()
    {
        REQUIRE_REFERENCE_DATA();
        const QFileInfoList files = QDir(test::referencePath("captures")).entryInfoList({"*.pcap"});
        QVERIFY(!files.isEmpty());
        for (const QFileInfo& file : files) {
            const QJsonObject diagnosis = diagnose({file.filePath()});
            QVERIFY2(diagnosis["verdict"] == "healthy",
                     QJsonDocument(diagnosis["findings"].toArray()).toJson());
            QCOMPARE(diagnosis["mapped"], false);
        }
    }

    void namesStayInTheTraceAndStayTextInTheReport()
    {
        const QString names = test::writeFile(path("names.csv"), "ID;Name\r\n10;\"<b>&\"\"=1+1\"\r\n");
        test::runCli(QStringList{"capture", "--names", names, "-w", path("named.pcapng")}
                     + watching("node-lost", "90s"));
        const QJsonObject diagnosis = diagnose({path("named.pcapng"), "--report", path("report.html")});
        VERIFY_CONTAINS(findingIn(diagnosis, "node-lost")["summary"].toString(), "10 (<b>&\"=1+1)");

        const QString report = test::readFile(path("report.html"));
        QVERIFY(report.contains("&lt;b&gt;&amp;&quot;=1+1"));
        for (const char* absent : {"<b>&", "<script", "src=", "href=", "url("})
            QVERIFY2(!report.contains(absent), absent);
        for (const char* part : {"Failing", "Findings", "<svg", "How it was measured", "emulated"})
            QVERIFY2(report.contains(part), part);
    }

    void namesReachMapAndRead()
    {
        const QString names = test::writeFile(path("ring.csv"), "ID,Name\n5,East pump\n");
        const QStringList device{"-d", "emu:" + smallRing(), "--fast"};
        VERIFY_CONTAINS(test::runCli(QStringList{"map", "--names", names} + device).out, "5 (East pump)");

        test::runCli(QStringList{"capture", "--duration", "15s", "-w", path("bare.pcapng")} + device);
        test::runCli({"read", path("bare.pcapng"), "--names", names, "-w", path("copy.pcapng")});
        QCOMPARE(diagnose({path("copy.pcapng")})["nodes"].toArray().at(0).toObject()["name"], "East pump");
    }

    void aReportNeverReplacesAnInput()
    {
        const QString names = test::writeFile(path("names.txt"), "5,Pump\n");
        QCOMPARE(
            test::runCli(QStringList{"diagnose", "--names", names, "--report", names} + watching("office"))
                .status,
            2);
        QCOMPARE(test::readFile(names), "5,Pump\n");
    }
};

ARCSCOPE_TEST(DiagnoseTest)

} // namespace arcscope::cli

#include "diagnose_test.moc"
