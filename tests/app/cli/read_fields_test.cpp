// Holds `read -e` against tshark, on every field that both know.

#include "core/decode/field.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/sample_packets.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <QDir>
#include <QTemporaryDir>

namespace arcscope::cli {

class ReadFieldsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QStringList m_fields;

    // The difference that docs/command-line.md states.
    bool mayDiffer(const QString& field, const QStringList& cells) const
    {
        const auto cell = [&](const char* name) { return cells.value(m_fields.indexOf(name)); };
        return field.startsWith("data.")
            && !(cell("udp.length") + cell("tcp.len") + cell("icmpv6.type") + cell("bacapp.reject_reason"))
                    .isEmpty();
    }

    QStringList differences(const QString& ourFile, const QString& theirFile,
                            const QList<int>& framesLeftOut = {}) const
    {
        QStringList options;
        for (const QString& field : m_fields)
            options << "-e" << field;
        const QStringList ours = test::runCli(QStringList{"read", ourFile} + options).lines();
        const QStringList theirs =
            test::runTshark(QStringList{"-r", theirFile, "-Tfields"} + options).lines();
        if (ours.isEmpty() || ours.size() != theirs.size())
            return {QString("%1 lines, and tshark has %2").arg(ours.size()).arg(theirs.size())};

        QStringList found;
        for (qsizetype row = 0; row < ours.size() && found.size() < 20; ++row) {
            if (ours[row] == theirs[row] || framesLeftOut.contains(row + 1))
                continue;
            const QStringList our = ours[row].split('\t');
            const QStringList their = theirs[row].split('\t');
            for (qsizetype i = 0; i < m_fields.size(); ++i) {
                if (our.value(i) != their.value(i) && !mayDiffer(m_fields[i], their))
                    found << QString("frame %1 %2: '%3', not '%4'")
                                 .arg(row + 1)
                                 .arg(m_fields[i], our.value(i), their.value(i));
            }
        }
        return found;
    }

private Q_SLOTS:
    void initTestCase()
    {
        const QByteArray known = test::runProgram("tshark", {"-G", "fields"}).out;
        for (const decode::FieldInfo& info : decode::allFields()) {
            const QByteArray name(info.name.data(), qsizetype(info.name.size()));
            if (info.type != decode::FieldType::Protocol && known.contains('\t' + name + "\tFT_"))
                m_fields << name;
        }
        QVERIFY(m_fields.size() > 130);
    }

    void agreesOnEachKindOfPacket()
    {
        QList<QByteArray> frames;
        for (const test::SamplePacket& sample : test::samplePackets()) {
            if (sample.wiresharkAgrees)
                frames << sample.frame;
        }
        const QString path = test::writeFile(m_folder.filePath("samples.pcap"), test::pcapFile(frames));
        const QStringList found = differences(path, path);
        QVERIFY2(found.isEmpty(), qPrintable(found.join('\n')));
    }

    void agreesOnTheRecordings()
    {
        REQUIRE_REFERENCE_DATA();
        const QFileInfoList files = QDir(test::referencePath("captures")).entryInfoList({"*.pcap*"});
        QVERIFY(files.size() >= 4);
        for (const QFileInfo& file : files) {
            QString theirFile = file.filePath();
            if (file.fileName().contains("mislabelled")) {
                theirFile = m_folder.filePath("relabelled.pcap");
                QCOMPARE(test::runProgram("editcap", {"-Fpcap", "-Tarcnet_linux", file.filePath(), theirFile})
                             .status,
                         0);
            }
            const QStringList found = differences(file.filePath(), theirFile);
            QVERIFY2(found.isEmpty(), qPrintable(file.fileName() + '\n' + found.join('\n')));
        }
    }

    // tshark loses its place after an empty setpoint-reference, and does not begin on an APDU of two bytes.
    void agreesOnTheTrafficOfRealSites()
    {
        REQUIRE_REFERENCE_DATA();
        const QMap<QString, QList<int>> leftOut{{"all-object-types", {31}},
                                                {"mangled-replies", {22, 24, 26}}};
        for (const QFileInfo& file : QDir(test::referencePath("sites")).entryInfoList({"*.pcap"})) {
            const QStringList found =
                differences(file.filePath(), file.filePath(), leftOut.value(file.baseName()));
            QVERIFY2(found.isEmpty(), qPrintable(file.fileName() + '\n' + found.join('\n')));
        }
    }

    void filtersTakeTheNamesOfValues()
    {
        QList<QByteArray> frames;
        for (const test::SamplePacket& sample : test::samplePackets())
            frames << sample.frame;
        const QString path = test::writeFile(m_folder.filePath("named.pcap"), test::pcapFile(frames));
        for (const auto& [filter, part] : {std::pair("bacapp.units == degrees-celsius", "units"),
                                           {"bacapp.value.enum_index == 62", "units"},
                                           {"bacapp.status_flag == overridden", "status-flags"},
                                           {"bacapp.value.name == \"no-sensor\"", "reliability"},
                                           {"bacapp.vendor_identifier == \"Automated Logic\"", "I-Am"},
                                           {"bacapp.object_name == \"VAV\"", "object-name"}}) {
            const QStringList lines = test::runCli({"read", path, "-Y", filter}).lines();
            QVERIFY2(lines.size() == 1, filter);
            VERIFY_CONTAINS(lines[0], part);
        }
    }

    void findsBacnetInEveryPacketOfTheMislabelledRecording()
    {
        REQUIRE_REFERENCE_DATA();
        const QString path = test::referencePath("captures/bacnet-arcnet-mislabelled.pcap");
        const auto result = test::runCli({"read", path, "-e", "bacnet.version", "-e", "damage"});
        QCOMPARE(result.status, 0);
        QCOMPARE(result.lines(), QStringList(564, "1\t"));
        VERIFY_CONTAINS(result.err, "--link-type 7");

        const QString repaired = m_folder.filePath("repaired.pcapng");
        QCOMPARE(test::runCli({"read", path, "-w", repaired}).status, 0);
        QCOMPARE(test::runTshark({"-r", repaired, "-Y", "bacnet"}).lines().size(), 564);
    }
};

ARCSCOPE_TEST(ReadFieldsTest)

} // namespace arcscope::cli

#include "read_fields_test.moc"
