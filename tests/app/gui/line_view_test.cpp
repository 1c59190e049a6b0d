// Expected values come from the frames that `arcscope-cli simulate` prints.

#include "app/gui/line/line_browser.h"
#include "app/gui/line/line_canvas.h"
#include "app/gui/line/line_view.h"
#include "app/gui/program/command_line.h"
#include "app/gui/session/diagnosis_settings.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/saver.h"
#include "device/emulator/provider.h"
#include "tests/app/gui/rig.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/read_back.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTabWidget>

namespace arcscope::gui {

class LineViewTest : public QObject {
    Q_OBJECT

    struct Simulated {
        Timestamp start;
        int sender;
        QString kind;
    };

    static bool isOffered(const Rig& rig)
    {
        const auto* tabs = rig.shown<QTabWidget>();
        for (int tab = 0; tab < tabs->count(); ++tab) {
            if (tabs->tabText(tab) == "Line")
                return tabs->isTabVisible(tab);
        }
        return false;
    }

    static LineBrowser& browserOf(const Rig& rig) { return *rig.window.findChild<LineBrowser*>(); }
    static LineCanvas* canvasOf(const Rig& rig)
    {
        return static_cast<LineCanvas*>(rig.shown<QAbstractScrollArea>("The frames on the line"));
    }

    static void openLine(Rig& rig, const QString& path)
    {
        rig.session.documents().open(path);
        EVENTUALLY(isOffered(rig) && rig.isSettled());
        rig.showTab("Line");
        EVENTUALLY(canvasOf(rig) && browserOf(rig).isUpToDate());
    }

    static void press(const Rig& rig, Qt::Key key)
    {
        QTest::keyClick(canvasOf(rig), key);
        EVENTUALLY(browserOf(rig).isUpToDate());
    }

    QTemporaryDir m_files;
    QString m_samples = m_files.filePath("line.sr");
    QString m_trace = m_files.filePath("line.pcapng");
    std::vector<Simulated> m_frames;

private Q_SLOTS:
    void initTestCase()
    {
        const test::ProcessResult run =
            test::runCli({"simulate", "line", "--duration", "15s", "--samples", m_samples});
        for (const QString& line : run.lines()) {
            const QStringList cells = line.split('\t');
            m_frames.push_back(
                {Timestamp(Duration(qRound64(cells[0].toDouble() * 1000))), cells[2].toInt(), cells[3]});
        }
        QVERIFY(m_frames.size() > 1000);
        QCOMPARE(test::runCli({"read", m_samples, "-w", m_trace}).status, 0);
    }

    void isOfferedOnlyForATraceThatSawFrames()
    {
        Rig rig;
        QVERIFY(!isOffered(rig));
        openLine(rig, m_trace);
        rig.showTab("Statistics");
        EVENTUALLY(rig.visibleText().contains("The Line view shows the other frames."));
        QVERIFY(!rig.visibleText().contains("cannot be seen"));
        rig.showTab("Line");
        rig.session.documents().open(test::sourcePath("tests/samples/0.1/capture.pcapng"));
        EVENTUALLY(rig.rows() > 0 && rig.isSettled());
        QVERIFY(!isOffered(rig) && !canvasOf(rig));
    }

    void showsEveryFrameOfAFileOfSamplesInItsSendersLane()
    {
        Rig rig;
        openLine(rig, m_samples);
        QCOMPARE(browserOf(rig).window(), browserOf(rig).whole());
        QCOMPARE(browserOf(rig).history().nodes().toString(), "1,5,10,21-23");
        VERIFY_CONTAINS(rig.visibleText(),
                        "156.25 kbit/s · backplane · timeouts ×1 · channel D0 at 2 MHz · CRC");

        browserOf(rig).show({Timestamp(2s), Timestamp(2010ms)});
        EVENTUALLY(browserOf(rig).isUpToDate());
        const LineScene scene = canvasOf(rig)->scene();
        int found = 0;
        for (const Simulated& sent : m_frames) {
            if (!scene.shows(sent.start + 100us, sent.start))
                continue;
            const QPoint place(int(scene.xOf(sent.start + 50us)),
                               scene.rowOf(arcnet::NodeId(sent.sender)).center().y());
            if (const std::optional<line::SeenFrame> frame = frameAt(scene, place);
                scene.ruler.left() < place.x() && place.x() < scene.ruler.right()) {
                QVERIFY(frame && keyword(frame->kind) == sent.kind);
                VERIFY_CONTAINS(describeLanesAt(scene, place), QString("from %1").arg(sent.sender));
                ++found;
            }
        }
        QVERIFY(found > 10);
        QVERIFY(scene.excerpt->folded.empty() && !scene.excerpt->marks.fields.empty());
    }

    void aStoredTraceSaysWhereFramesWereFolded()
    {
        Rig rig;
        openLine(rig, m_trace);
        browserOf(rig).show({Timestamp(2s), Timestamp(2001ms)});
        EVENTUALLY(browserOf(rig).isUpToDate());
        const LineScene scene = canvasOf(rig)->scene();
        QVERIFY(scene.excerpt->waveforms.empty());
        VERIFY_CONTAINS(describeLanesAt(scene, scene.others.center()), "counted, but not stored");
    }

    void leadsToADamagedFrameAndToItsRow()
    {
        Rig rig;
        openLine(rig, m_trace);
        const LineBrowser& browser = browserOf(rig);
        press(rig, Qt::Key_N);
        QCOMPARE(browser.selected()->kind, arcnet::FrameKind::Burst);
        press(rig, Qt::Key_P);
        VERIFY_CONTAINS(rig.visibleText(), "no earlier unusual frame");
        for (int tries = 0; tries < 10 && !browser.selected()->isFaulty(); ++tries)
            press(rig, Qt::Key_N);
        QCOMPARE(browser.selected()->sender.value(), 22); // the scenario's failing transmitter
        QVERIFY(std::ranges::any_of(browser.excerpt().marks.fields, &line::FieldMark::isWrong));

        const trace::RecordNumber number = browser.selected()->record;
        QTest::keyClick(canvasOf(rig), Qt::Key_Return);
        EVENTUALLY(!canvasOf(rig) && rig.list().selectedPosition() == int(number) - 1);
    }

    void aRowLeadsToItsPacket()
    {
        Rig rig;
        openLine(rig, m_samples);
        rig.showTab("Packets");
        int row = 0;
        while (rig.cell(row, PacketModel::Protocol) == "Event")
            ++row;
        rig.list().selectPosition(row);
        rig.trigger("Show on the Line");
        const LineBrowser& browser = browserOf(rig);
        EVENTUALLY(canvasOf(rig) && browser.selected() && browser.isUpToDate());
        const Simulated& first = *std::ranges::find(m_frames, "pac", &Simulated::kind);
        QVERIFY(std::chrono::abs(browser.selected()->start - first.start) < 2us);
        QVERIFY(browser.window().length() < 5ms);

        press(rig, Qt::Key_Period);
        QCOMPARE(browser.selected()->kind, arcnet::FrameKind::Ack);
        const LineScene scene = canvasOf(rig)->scene();
        QTest::mouseDClick(canvasOf(rig)->viewport(), Qt::LeftButton, {},
                           {int(scene.xOf(first.start + 1ms)), scene.allNodes.center().y()});
        EVENTUALLY(!canvasOf(rig));

        rig.list().selectPosition(rig.rows() - 1); // the focus time leads here too
        rig.showTab("Line");
        EVENTUALLY(browser.window().from > Timestamp(13s));
    }

    void zoomsFromThePeriodToSingleBits()
    {
        Rig rig;
        openLine(rig, m_samples);
        const LineBrowser& browser = browserOf(rig);
        const line::Interval period{Timestamp(4s), Timestamp(6s)};
        rig.session.period().set({period.from, period.to});
        EVENTUALLY(browser.isUpToDate());
        QCOMPARE(browser.window(), period);
        for (int i = 0; i < 20; ++i) {
            press(rig, Qt::Key_Plus);
            QVERIFY(!canvasOf(rig)->grab().isNull());
        }
        QCOMPARE(browser.window().length(), 12 * 6400ns);
        press(rig, Qt::Key_Home);
        QCOMPARE(browser.window().from, period.from);
        press(rig, Qt::Key_0);
        QCOMPARE(browser.window(), period);
    }

    void followsACaptureUntilTheUserZooms()
    {
        Rig rig;
        rig.session.capture().start(emulator::describeScenario("line"));
        EVENTUALLY(isOffered(rig));
        rig.showTab("Line");
        const LineBrowser& browser = browserOf(rig);
        EVENTUALLY(canvasOf(rig) && browser.window().length() > 500ms);
        QVERIFY(browser.isFollowing());

        QTest::keyClick(canvasOf(rig), Qt::Key_Plus);
        const line::Interval zoomed = browser.window();
        EVENTUALLY(browser.whole().to > zoomed.to);
        QCOMPARE(browser.window(), zoomed);
        rig.click("Follow the End");
        QCOMPARE(browser.window().to, browser.whole().to);
    }

    void countsTheNaksOfEachNodeAsTheCommandLineDoes()
    {
        Rig rig;
        openLine(rig, m_trace);
        const QJsonArray rows = browserOf(rig).nodeTable()->toJson();
        QCOMPARE(rows.size(), 6);
        for (const QJsonValue row : rows) {
            QCOMPARE(row["naks"].toInt(), std::ranges::count_if(m_frames, [&](const Simulated& each) {
                         return each.kind == "nak" && each.sender == row["id"].toInt();
                     }));
        }
        QVERIFY(rows[2]["naks"].toInt() > 0);
        const auto statsOf = [](const QString& path) {
            return QJsonDocument::fromJson(test::runCli({"stats", path, "--json"}).out).object();
        };
        QCOMPARE(statsOf(m_samples)["line_nodes"].toArray(), rows);
        QVERIFY(!statsOf(test::sourcePath("tests/samples/0.1/capture.pcapng")).contains("line_nodes"));
    }

    void savesSamplesAsATraceAndNeverOverThem()
    {
        Rig rig;
        openLine(rig, m_samples);
        const QByteArray before = test::readFile(m_samples);
        rig.session.saver().saveAs(m_samples);
        EVENTUALLY(!rig.notices().isEmpty());
        QCOMPARE(test::readFile(m_samples), before);

        rig.session.saver().saveAs(rig.path("copy.pcapng"));
        EVENTUALLY(rig.session.documents().current()->title() == "copy.pcapng");
        QCOMPARE(test::readBack(rig.path("copy.pcapng")).packets, test::readBack(m_trace).packets);
    }

    void handsWiresharkATraceInPlaceOfTheSamples()
    {
        const QTemporaryDir programs;
        QFile::setPermissions(
            test::writeFile(programs.filePath("wireshark"), "#!/bin/sh\nprintf %s \"$2\" >> \"$0.got\"\n"),
            QFile::ReadOwner | QFile::ExeOwner);
        const QString got = test::writeFile(programs.filePath("wireshark.got"), "");
        const auto restore = qScopeGuard([path = qgetenv("PATH")] { qputenv("PATH", path); });
        qputenv("PATH", programs.path().toLocal8Bit() + ':' + qgetenv("PATH"));

        Rig rig;
        openLine(rig, m_samples);
        rig.trigger("Open in Wireshark");
        EVENTUALLY(test::readFile(got).endsWith(".pcapng"));
        QCOMPARE(test::readBack(test::readFile(got)).packets, test::readBack(m_trace).packets);
    }

    void takesSamplesAsABaseline()
    {
        Rig rig;
        openLine(rig, m_trace);
        rig.session.diagnosisSettings().useBaseline(m_samples);
        EVENTUALLY(rig.session.diagnosisSettings().baseline());
    }

    void takesTheOptionsOfRawSamples()
    {
        Rig rig;
        const QString raw = rig.path("line.bin");
        test::runCli({"simulate", "line", "--duration", "2s", "--samples", raw, "--sample-rate", "2MHz"});
        const Invocation invocation = parseCommandLine(
            {"arcscope", raw, "--sample-rate", "2MHz", "--channel", "0", "--rate", "156.25k"});
        rig.session.documents().open(invocation.file, {}, *invocation.samples);
        EVENTUALLY(isOffered(rig) && rig.isSettled());
        QVERIFY(!test::errorOf([] { parseCommandLine({"arcscope", "--channel", "0"}); }).isEmpty());
    }

    void saysWhatAFileWithoutArcnetHolds()
    {
        Rig rig;
        rig.session.documents().open(
            test::writeFile(rig.path("slow.csv"), "Time [s],Channel 0\n0,0\n1,1\n2,0\n3,1\n"));
        EVENTUALLY(rig.notices().contains("No ARCNET was found"));
        QVERIFY(!rig.session.documents().current());
    }
};

ARCSCOPE_TEST(LineViewTest)

} // namespace arcscope::gui

#include "line_view_test.moc"
