// points, writes and bacnet, and the diagnosis of real BACnet traffic.
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace arcscope::cli {

class BacnetCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    static QJsonObject resultOf(const QStringList& arguments)
    {
        return QJsonDocument::fromJson(test::runCli(arguments + QStringList("--json")).out).object();
    }

    static QString services() { return test::referencePath("captures/bacnet-services-rewrapped.pcap"); }

    static QList<QStringList> tsharkRows(const QString& filter, const QStringList& fields)
    {
        QStringList arguments{"-r", services(), "-Y", filter, "-Tfields"};
        for (const QString& field : fields)
            arguments << "-e" << field;
        for (const char* type : {"real", "enum_index", "uint", "boolean"})
            arguments << "-e" << QString("bacapp.present_value.") + type;
        QList<QStringList> rows;
        for (const QString& line : test::runTshark(arguments).lines()) {
            const QStringList cells = line.split('\t');
            rows << cells.first(fields.size()) + QStringList(cells.mid(fields.size()).join(""));
        }
        return rows;
    }

    // For each object of a ReadPropertyMultiple reply: whether it has a value, and not an error.
    static QList<bool> whichHaveValues(const QString& frame)
    {
        const QString tree = QString::fromUtf8(
            test::runTshark({"-2", "-r", services(), "-Y", "frame.number == " + frame, "-O", "bacapp"}).out);
        QList<bool> all;
        for (const QString& object : tree.split("listOfResults").mid(1))
            all << object.contains("Present Value");
        return all;
    }

private Q_SLOTS:
    void eachLatestValueIsTsharks()
    {
        REQUIRE_REFERENCE_DATA();
        QMap<QString, QString> latest; // for each object: its frame, address, instance and value
        for (const QStringList& row : tsharkRows(
                 "bacapp.type == 3 && bacapp.property_identifier == 85",
                 {"frame.number", "bacnet.sadr_mstp", "bacapp.objectType", "bacapp.instance_number"})) {
            const QStringList types = row[2].split(','), instances = row[3].split(',');
            QStringList values = row[4].split(',');
            const QList<bool> hasValue = instances.size() == 1 ? QList{true} : whichHaveValues(row[0]);
            for (qsizetype i = 0; i < instances.size(); ++i) {
                if (hasValue.at(i))
                    latest[row[1] + ' ' + types[i] + ' ' + instances[i]] =
                        QStringList{row[0], row[1], instances[i], values.takeFirst()}.join(' ');
            }
        }
        QStringList theirs = latest.values(), ours;
        for (const auto& device : resultOf({"points", services()})["devices"].toArray()) {
            for (const auto& point : device.toObject()["objects"].toArray()) {
                const QVariantMap object = point.toObject().toVariantMap();
                if (!object["frame"].isNull()) {
                    ours << QStringList{object["frame"].toString(), device.toObject()["address"].toString(),
                                        object["instance"].toString(), object["value"].toString()}
                                .join(' ');
                }
            }
        }
        theirs.sort();
        ours.sort();
        QVERIFY(theirs.size() > 200);
        QCOMPARE(ours, theirs);
    }

    void eachWriteIsTsharks()
    {
        REQUIRE_REFERENCE_DATA();
        const QJsonObject result = resultOf({"writes", services()});
        QList<QStringList> ours;
        for (const auto& each : result["writes"].toArray()) {
            const QVariantMap write = each.toObject().toVariantMap();
            ours << QStringList{write["frame"].toString(), write["address"].toString(),
                                write["object"].toString().section(' ', 1), write["value"].toString()};
            QCOMPARE(write["result"], "accepted");
        }
        QCOMPARE(ours,
                 tsharkRows("bacapp.type == 0 && bacapp.confirmed_service == 15",
                            {"frame.number", "bacnet.dadr_mstp", "bacapp.instance_number"}));
        QList<int> priorities;
        for (const auto& each : result["held"].toArray()) {
            const QJsonObject held = each.toObject();
            if (held["object"] == "analog-output 101" && held["network"] == 3 && held["address"] == "108")
                priorities << held["priority"].toInt();
        }
        QCOMPARE(priorities, QList<int>({1, 10}));
    }

    // What is expected is in the recordings' own notes.
    void realTrafficGivesItsFindings()
    {
        REQUIRE_REFERENCE_DATA();
        const QMap<QString, QString> expected{
            {"silent-behind-router", "unanswered-requests 8602:4 8602:5"},
            {"aborts", "device-errors"},
            {"mangled-replies", "damaged-packets 26001:25 unanswered-requests 26001:25"},
            {"no-route", "no-route"},
            {"cov-flood", "cov-flood"},
            {"i-am-storm", "broadcast-storm"}};
        const QFileInfoList files = QDir(test::referencePath("sites")).entryInfoList({"*.pcap"})
            << QFileInfo(services());
        QVERIFY(files.size() >= 13);
        for (const QFileInfo& file : files) {
            QStringList found{file.baseName()};
            for (const auto& finding : resultOf({"diagnose", file.filePath()})["findings"].toArray())
                found << finding.toObject()["code"].toString()
                      << finding.toObject()["devices"].toVariant().toStringList();
            QCOMPARE(found.join(' '), (file.baseName() + ' ' + expected.value(file.baseName())).trimmed());
        }
    }

    void theDemosOverrideIsFound()
    {
        const QString trace = m_folder.filePath("override.pcapng");
        QCOMPARE(test::runCli({"capture", "-d", "emu:override", "--fast", "--duration", "30s", "-w", trace})
                     .status,
                 0);
        const QString writes =
            QString::fromUtf8(test::runCli({"writes", trace}).out).section("Overrides", 1).simplified();
        VERIFY_CONTAINS(writes,
                        "3 (VAV Meeting room) analog-value 2 Zone setpoint 8 26 60 (Old workstation)");
        VERIFY_CONTAINS(test::runCli({"points", trace, "--format", "csv"}).out,
                        "100,2001,4,241004,Fan coil North,analog-input,1,Zone temperature,");
        VERIFY_CONTAINS(test::runCli({"points", trace}).out, "This network is emulated.");
        QCOMPARE(resultOf({"writes", trace, "--from", "+20s", "--to", "+21s"})["held"].toArray().size(), 2);
    }

    void readAndScanAnswerInJson()
    {
        const QStringList demo{"-d", "emu:override", "--fast"};
        const QJsonObject read = resultOf(
            QStringList{"bacnet", "read", "--to", "100", "--via", "2001:4", "analog-value", "2"} + demo);
        QCOMPARE(read["value"], 22);
        QCOMPARE(read["emulated"], true);
        const QJsonArray devices =
            resultOf(QStringList{"bacnet", "scan", "--to", "100", "--via", "2001:7"} + demo)["devices"]
                .toArray();
        QCOMPARE(devices.size(), 1);
        QCOMPARE(devices[0].toObject()["objects"].toArray().size(), 50);
        QCOMPARE(test::runCli(QStringList{"bacnet", "read", "--to", "3", "ai:99"} + demo).status, 1);
    }

    void badUsageIsRefusedBeforeAnythingIsSent()
    {
        for (const auto& [words, message] : {std::pair("write --to 3 ai:1", "never writes"),
                                             {"read ai:1", "--to"},
                                             {"read --to 3", "object is missing"},
                                             {"read --to 3 analog-imput:1", "Did you mean analog-input?"},
                                             {"read --to 3 ai:1 presnt-value", "present-value"},
                                             {"read --to 3 --via 100 ai:1", "100:4"},
                                             {"scan ai:1", "no object"},
                                             {"scan --mode monitor", "cannot send"}}) {
            const test::ProcessResult result =
                test::runCli(QStringList{"bacnet", "-d", "emu"} + QString(words).split(' '));
            QCOMPARE(result.status, 2);
            VERIFY_CONTAINS(result.err, message);
            QVERIFY(!result.err.contains("joining"));
        }
    }
};

ARCSCOPE_TEST(BacnetCommandsTest)

} // namespace arcscope::cli

#include "bacnet_commands_test.moc"
