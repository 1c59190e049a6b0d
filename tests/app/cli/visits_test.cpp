// The commands site and compare, and the option --site.
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace arcscope::cli {

class VisitsTest : public QObject {
    Q_OBJECT

    static QJsonObject jsonOf(const QStringList& arguments)
    {
        return QJsonDocument::fromJson(test::runCli(arguments + QStringList("--json")).out).object();
    }

    QString record(const QString& name, const QByteArray& fault) const
    {
        const QString scenario = test::writeFile(
            m_folder.filePath(name + ".toml"),
            "rate = '2.5M'\n[[node]]\nid = 1\n[[node]]\nid = 5\n[[node]]\nid = 9\n[[node]]\nid = 19\n"
            "[[traffic]]\nfrom = 5\nto = 1\nevery = '1s'\nlength = 8\n"
                + fault);
        QString trace = m_folder.filePath(name + ".pcapng");
        test::runCli({"capture", "-d", "emu:" + scenario, "--fast", "--duration", "2min", "-w", trace});
        return trace;
    }

    QTemporaryDir m_folder;
    QString m_good;
    QString m_bad;
    const QString m_site = test::sourcePath("tests/samples/site");

private Q_SLOTS:
    void initTestCase()
    {
        m_good = record("good", {});
        m_bad = record(
            "bad", "[[fault]]\nkind = 'power-off'\nnodes = [19]\nat = '10s'\nfor = '5s'\nevery = '20s'\n");
    }

    // Six times 5 s in two minutes.
    void compareGivesTheFaultThatWasPutIn()
    {
        const QString report = m_folder.filePath("comparison.html");
        const QJsonObject result = jsonOf({"compare", m_good, m_bad, "--site", m_site, "--report", report});
        QCOMPARE(result["reconfigurations_per_hour"][0].toDouble(-1), 0);
        QCOMPARE(qRound(result["reconfigurations_per_hour"][1].toDouble()), 180);
        const QJsonValue node = result["nodes"][3];
        QCOMPARE(node["id"].toInt(), 19);
        QCOMPARE(node["departures"].toArray(), QJsonArray({0, 6}));
        QVERIFY(std::abs(node["availability_percent"][1].toDouble() - 75) < 2);
        QCOMPARE(node["change"].toString(), "worse");
        QCOMPARE(result["nodes"][1]["name"].toString(), "AHU 1");
        VERIFY_CONTAINS(test::readFile(report), "Example Works");
        VERIFY_CONTAINS(test::runCli({"compare", m_bad, m_good}).out, "The network got better.");
    }

    void compareLosesNothingAndSaysWhatIsWrong()
    {
        const QByteArray before = test::readFile(m_bad);
        const QString link = m_folder.filePath("link.html");
        QVERIFY(QFile::link(m_bad, link));
        QCOMPARE(test::runCli({"compare", m_good, m_bad, "--report", link}).status, 2);
        QCOMPARE(test::readFile(m_bad), before);
        VERIFY_CONTAINS(test::runCli({"compare", m_good, "missing.pcapng"}).err, "missing.pcapng");
        const QString cut = test::writeFile(m_folder.filePath("cut.pcapng"), before.chopped(7));
        const test::ProcessResult result = test::runCli({"compare", m_good, cut});
        QCOMPARE(result.status, 1);
        VERIFY_CONTAINS(result.out, "only its start was compared");
    }

    void aSiteSuppliesItsSettingsAndOptionsGoBeforeIt()
    {
        const QString report = m_folder.filePath("report.html");
        const test::ProcessResult result =
            test::runCli({"diagnose", m_good, "--site", m_site, "--report", report, "--technician", "<T>"});
        for (const char* part : {"AHU 1", "Node 30"})
            VERIFY_CONTAINS(result.out, part);
        for (const char* part : {"North wing", "&lt;T&gt;", "load-percent=85"})
            VERIFY_CONTAINS(test::readFile(report), part);
        const QString names = test::writeFile(m_folder.filePath("names.csv"), "5,Pump\n");
        const QString other =
            test::runCli({"diagnose", m_good, "--names", names, "--site", m_site, "--baseline", m_good}).out;
        QVERIFY(other.contains("Pump") && other.contains("Room 4.01") && !other.contains("Node 30"));

        QCOMPARE(
            test::runCli({"read", m_good, "--site", m_site, "-Y", R"(arcnet.src == "AHU 1" && pump)"}).status,
            0);
        VERIFY_CONTAINS(test::runCli({"stats", m_good, "--site", m_site}).out, "AHU 1");
        const test::ProcessResult none = test::runCli({"map", "--site", m_folder.path()});
        QCOMPARE(none.status, 2);
        VERIFY_CONTAINS(none.err, "is not a site");
    }

    void aVisitBringsWhatWasAddedToIt()
    {
        const QString visit = m_site + "/visits/monday.pcapng";
        const QString report = m_folder.filePath("visit.html");
        test::runCli({"diagnose", visit, "--site", m_site, "--report", report});
        for (const char* part : {"Cable changed", "Replace the hub."})
            VERIFY_CONTAINS(test::readFile(report), part);
        VERIFY_CONTAINS(test::runCli({"diagnose", visit}).err, "only with --site");
    }

    void aSiteIsMadeAndChangedFromAScript()
    {
        const QString site = m_folder.filePath("mill");
        QCOMPARE(test::runCli({"site", site}).status, 2);
        const QString names =
            test::writeFile(m_folder.filePath("list.csv"), "ID,Name,Segment,Location\n19,Pump,A,Cellar\n");
        jsonOf({"site", site, "--customer", "Acme", "--names", names, "--threshold", "flaps=3", "--visit",
                m_good});
        const QJsonObject changed = jsonOf({"site", site, "--baseline", m_good, "--messages", "press"});
        QCOMPARE(changed["customer"].toString(), "Acme");
        QCOMPARE(changed["nodes"][0]["location"].toString(), "Cellar");
        QCOMPARE(changed["thresholds"].toArray(), QJsonArray({"flaps=3"}));
        QCOMPARE(changed["baseline"].toString(), "good.pcapng");
        QCOMPARE(changed["messages"].toString(), "press.toml");
        QCOMPARE(changed["visits"].toArray().size(), 1);
        QVERIFY(!test::readFile(site + "/site.toml").contains(m_folder.path().toUtf8()));
        QCOMPARE(test::runCli({"diagnose", m_good, "--site", site, "--report", site + "/site.toml"}).status,
                 2);
    }
};

ARCSCOPE_TEST(VisitsTest)

} // namespace arcscope::cli

#include "visits_test.moc"
