#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <QRegularExpression>
#include <QTemporaryDir>

namespace arcscope::cli {

class ReadFilterTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_trace; // packets from nodes 5, 9 and 5, and only then the name of node 5

private Q_SLOTS:
    void initTestCase()
    {
        const test::PcapngBlocks blocks;
        QByteArray file = blocks.section() + blocks.interface(7) + blocks.interface(252);
        std::uint64_t ticks = 0;
        for (const char* frame : {"0501 42000000", "0901 42000001", "0509 42000002"})
            file += blocks.packet(0, ticks += 1'000'000, test::hex(frame));
        file += blocks.packet(1, ticks, test::eventFrame("<134>name id=5 name=\"AHU 1\""));
        m_trace = test::writeFile(m_folder.filePath("plant.pcapng"), file);
    }

    void keepsTheNumbersAndTimesOfTheWholeTrace()
    {
        const QStringList options{"-Y", "arcnet.src == 9 || arcnet.dst == 9",
                                  "-e", "frame.number",
                                  "-e", "frame.time_relative",
                                  "-e", "frame.time_delta"};
        const QStringList ours = test::runCli(QStringList{"read", m_trace} + options).lines();
        QCOMPARE(ours.size(), 2);
        QCOMPARE(ours, test::runTshark(QStringList{"-r", m_trace, "-Tfields"} + options).lines());
    }

    void writesTheMatches()
    {
        const QString path = m_folder.filePath("matches.pcap");
        QCOMPARE(test::runCli({"read", m_trace, "-Y", "arcnet.addr == 1", "-w", path}).status, 0);
        QCOMPARE(test::runTshark({"-r", path, "-Tfields", "-e", "arcnet.src"}).lines(),
                 QStringList({"0x05", "0x09"}));
    }

    void knowsANameThatIsGivenLaterButNotInAPipe()
    {
        const QString filter = "arcnet.src == \"AHU 1\"";
        QCOMPARE(test::runCli({"read", m_trace, "-Y", filter, "-e", "frame.number"}).out, "1\n3\n");
        const auto piped = test::runCli({"read", "-", "-Y", filter}, test::readFile(m_trace));
        QCOMPARE(piped.status, 2);
        VERIFY_CONTAINS(piped.err, "pipe");
    }

    void pointsAtAMistakeAndWritesNothing()
    {
        const QString path = m_folder.filePath("none.pcap");
        const auto result = test::runCli({"read", m_trace, "-Y", "arp or arcnet.scr == 1", "-w", path});
        QCOMPARE(result.status, 2);
        VERIFY_CONTAINS(result.err, "column 8");
        VERIFY_CONTAINS(result.err, "    arp or arcnet.scr == 1\n           ^^^^^^^^^^");
        QVERIFY(!QFileInfo::exists(path));
    }

    void acceptsTheExamplesInTheManual()
    {
        const QString page = test::readFile(test::sourcePath("docs/filters.md"));
        int examples = 0;
        for (const auto& example :
             QRegularExpression("`([^`]+)`").globalMatch(page.section("| To see", 1).section("\n\n", 0, 0))) {
            const auto result = test::runCli({"read", m_trace, "-Y", example.captured(1)});
            QVERIFY2(result.status == 0, qPrintable(result.err));
            ++examples;
        }
        QVERIFY(examples > 10);
    }
};

ARCSCOPE_TEST(ReadFilterTest)

} // namespace arcscope::cli

#include "read_filter_test.moc"
