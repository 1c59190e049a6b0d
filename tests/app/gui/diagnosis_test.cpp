// The Network and Health views, the verdict, names, markers, the probe and the exports.
#include "app/gui/diagnosis/figure_widget.h"
#include "app/gui/health/finding_card.h"
#include "app/gui/health/health_view.h"
#include "app/gui/health/thresholds_dialog.h"
#include "app/gui/network/network_view.h"
#include "app/gui/network/node_model.h"
#include "app/gui/session/active_probe.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnosis_settings.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/saver.h"
#include "core/trace/recorder.h"
#include "tests/app/gui/rig.h"
#include "tests/support/process.h"
#include "tests/support/trace_files.h"

#include <QAbstractItemModelTester>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>

namespace arcscope::gui {

using arcnet::NodeId;

class DiagnosisTest : public QObject {
    Q_OBJECT

    static constexpr auto awkwardName = "<b>&\"=1+1";

    // Node 5 sends to node 1 each second, and node 9 leaves for good after a minute.
    static QString writeLostNode(const QString& path, const QByteArray& nodes = "1,5,9")
    {
        const Timestamp start(1'700'000'000s);
        trace::Recorder recorder(path);
        const auto event = [&](Duration time, const QByteArray& line) {
            recorder.addEvent(start + time, trace::Event::parse(viewOf("<134>" + line)));
        };
        event(0s, "capture-started format=1 mode=passive rate=156250 emulated=0");
        event(0s, "line state=ring diagnostic=48");
        event(0s, "map nodes=" + nodes);
        for (int second = 1; second <= 120; ++second) {
            recorder.addPacket(start + second * 1s, NodeId(5), NodeId(1), Bytes(20, 0x55));
            if (second == 60)
                event(60s, "node-left id=9 silent_us=100000");
        }
        recorder.finish();
        return path;
    }

    static bool isDiagnosed(const Rig& rig)
    {
        return rig.isSettled() && rig.session.diagnostician().isUpToDate();
    }

    static QString verdict(const Rig& rig)
    {
        const auto* badge = rig.shown<QLabel>("verdict");
        return badge ? badge->text() : QString();
    }

    template <typename Tab>
    static void bringUp(const Rig& rig)
    {
        Q_EMIT rig.window.findChild<Tab*>()->wantsFront();
        QCoreApplication::processEvents();
    }

    static void clickNode(const Rig& rig, const QString& figure, int id)
    {
        auto* widget = rig.shown<FigureWidget>(figure);
        widget->repaint();
        QTest::mouseClick(widget, Qt::LeftButton, {}, widget->placeOf(NodeId(id)).value());
    }

    static QByteArray exported(Rig& rig, const QString& action, const QString& name)
    {
        rig.trigger(action);
        rig.answerFileDialog(rig.path(name));
        return QTest::qWaitFor([&] { return rig.notices().contains(name); }, 30'000)
            ? test::readFile(rig.path(name))
            : QByteArray();
    }

private Q_SLOTS:
    void initTestCase() { applyTheme(Theme::Light); }

    void theVerdictLeadsToTheFindingAndOnToItsNodeAndRecords()
    {
        Rig rig;
        rig.session.documents().open(writeLostNode(rig.path("lost.pcapng")));
        EVENTUALLY(isDiagnosed(rig));
        QCOMPARE(verdict(rig), "Failing");

        QTest::mouseClick(rig.shown<QLabel>("verdict"), Qt::LeftButton);
        EVENTUALLY(rig.shown<FindingCard>("Node 9 dropped off the network and has not come back."));
        VERIFY_CONTAINS(rig.visibleText(), "RCVACT=1, TOKEN=1, TXEN=0");

        rig.click("Show Node 9");
        VERIFY_CONTAINS(rig.visibleText(), "2 nodes on the ring, 1 lost");
        VERIFY_CONTAINS(rig.visibleText(), "Node 9 (0x09)");

        bringUp<HealthView>(rig);
        rig.click("Go to the First");
        EVENTUALLY(rig.list().isVisible());
        QCOMPARE(rig.cell(rig.list().selectedPosition(), PacketModel::Number), "64");
        bringUp<HealthView>(rig);
        rig.click("Show Packets");
        QCOMPARE(rig.session.filter().current().text(), "event.node == 9 || arcnet.src == 9");

        rig.session.documents().close();
        QCOMPARE(verdict(rig), "");
    }

    void nodesAreChosenByMouseAndKeyboard()
    {
        Rig rig;
        rig.session.documents().open(writeLostNode(rig.path("lost.pcapng")));
        EVENTUALLY(isDiagnosed(rig));
        bringUp<NetworkView>(rig);
        clickNode(rig, "All node IDs", 200);
        VERIFY_CONTAINS(rig.visibleText(), "Free");
        clickNode(rig, "The ring", 1);
        QTest::keyClick(rig.shown<FigureWidget>("The ring"), Qt::Key_Down);
        VERIFY_CONTAINS(rig.visibleText(), "Node 5 (0x05)");
        EVENTUALLY(rig.visibleText().contains("120 to node 1"));
        rig.click("Show Its Packets");
        VERIFY_CONTAINS(rig.session.filter().current().text(), "arcnet.addr == 5");
        EVENTUALLY(rig.list().isVisible());
    }

    void aFileWithoutAMapSaysSo()
    {
        Rig rig;
        rig.session.documents().open(
            test::writeFile(rig.path("other.pcap"), test::pcapFile({test::hex("0509aabb")})));
        EVENTUALLY(isDiagnosed(rig));
        bringUp<NetworkView>(rig);
        VERIFY_CONTAINS(rig.visibleText(), "2 nodes seen in packets · this trace has no map");
    }

    void aTypedNameShowsEverywhereAndIsKept()
    {
        Rig rig;
        auto* model = rig.window.findChild<NodeModel*>();
        const QAbstractItemModelTester tester(model, QAbstractItemModelTester::FailureReportingMode::QtTest);
        const QString original = writeLostNode(rig.path("lost.pcapng"));
        rig.session.documents().open(original);
        EVENTUALLY(isDiagnosed(rig));
        bringUp<NetworkView>(rig);
        clickNode(rig, "The ring", 5);
        QTest::keyClicks(rig.shown<QLineEdit>("Node name"), awkwardName);
        clickNode(rig, "The ring", 9); // which must not get the name
        model->setData(model->index(2, NodeModel::Name), "Chiller", Qt::EditRole);
        EVENTUALLY(model->index(2, NodeModel::Name).data() == "Chiller");
        QCOMPARE(model->index(1, NodeModel::Name).data(), awkwardName);
        VERIFY_CONTAINS(rig.visibleText(), "Node 9 (Chiller) dropped off");

        rig.session.documents().open(original);
        EVENTUALLY(isDiagnosed(rig));
        QCOMPARE(rig.session.diagnostician().diagnosis()->names.name(NodeId(5)), awkwardName);
        rig.session.saver().saveAs(rig.path("copy.pcapng"));
        EVENTUALLY(rig.isSettled());
        QCOMPARE(analysis::loadBaseline(rig.path("copy.pcapng")).names.name(NodeId(5)), awkwardName);
        QVERIFY(analysis::loadBaseline(original).names.empty());
    }

    void aNameStillBeingTypedStaysWithItsOwnTrace()
    {
        Rig rig;
        const QString first = writeLostNode(rig.path("first.pcapng"));
        rig.session.documents().open(first);
        EVENTUALLY(isDiagnosed(rig));
        bringUp<NetworkView>(rig);
        clickNode(rig, "The ring", 5);
        QTest::keyClicks(rig.shown<QLineEdit>("Node name"), "Chiller");

        rig.session.documents().open(writeLostNode(rig.path("second.pcapng"), "1,5,9,12"));
        EVENTUALLY(isDiagnosed(rig));
        clickNode(rig, "The ring", 9);
        QCOMPARE(rig.session.labels().labelOf(NodeId(5)).name, "");
        rig.session.documents().open(first);
        QCOMPARE(rig.session.labels().labelOf(NodeId(5)).name, "Chiller");
    }

    void everyExportIsWrittenAndKeepsANameAsText()
    {
        Rig rig;
        rig.session.documents().open(writeLostNode(rig.path("lost.pcapng")));
        rig.trigger("Import Names…");
        rig.answerFileDialog(
            test::writeFile(rig.path("names.csv"), "ID;Name;Segment\n9;\"<b>&\"\"=1+1\";=A1\n"));
        EVENTUALLY(isDiagnosed(rig)
                   && rig.session.diagnostician().diagnosis()->names.name(NodeId(9)) == awkwardName);

        VERIFY_CONTAINS(exported(rig, "Table as CSV…", "nodes.csv"), "9,\"<b>&\"\"=1+1\",\"'=A1\",lost");
        VERIFY_CONTAINS(exported(rig, "Ring as PNG or SVG…", "ring.svg"), ">&lt;b&gt;&amp;&quot;=1+1<");
        QVERIFY(QImage::fromData(exported(rig, "Grid as PNG or SVG…", "ids.png"), "PNG").width() > 1000);
    }

    void aBaselineShowsWhoIsMissing()
    {
        Rig rig;
        rig.session.documents().open(writeLostNode(rig.path("lost.pcapng")));
        EVENTUALLY(isDiagnosed(rig));
        bringUp<HealthView>(rig);
        rig.click("Baseline…");
        rig.answerFileDialog(test::writeFile(rig.path("junk.pcapng"), "junk, and no trace"));
        EVENTUALLY(rig.notices().contains("junk.pcapng"));
        rig.click("Baseline…");
        rig.answerFileDialog(writeLostNode(rig.path("before.pcapng"), "1,5,9,30"));
        EVENTUALLY(rig.visibleText().contains("Node 30 is missing."));
        rig.click("Remove the Baseline");
        EVENTUALLY(!rig.visibleText().contains("Node 30 is missing."));
    }

    void thresholdsAreCheckedAppliedAndKept()
    {
        Rig rig;
        rig.session.documents().open(writeLostNode(rig.path("lost.pcapng")));
        bringUp<HealthView>(rig);
        rig.trigger("Thresholds…");
        rig.shown<QLineEdit>("load-percent")->setText("101");
        rig.shown<ThresholdsDialog>()->accept();
        QVERIFY(rig.shown<ThresholdsDialog>());
        rig.shown<QLineEdit>("load-percent")->setText("85 %");
        rig.shown<ThresholdsDialog>()->accept();
        EVENTUALLY(rig.visibleText().contains("load-percent=85"));
        QCOMPARE(Session({.listAdapters = [] { return providers::Listing(); }})
                     .diagnosisSettings()
                     .thresholds()
                     .loadPercent,
                 85);
    }

    void theProbeIsOfferedWhileTheAdapterWaitsForTheToken()
    {
        Rig rig;
        rig.runScenario("rate = '2.5M'\nnode = [{id = 5}, {id = 9}]\n"
                        "fault = [{kind = 'power-off', nodes = [5, 9], at = '1s'}]\n");
        EVENTUALLY(rig.session.capture().status()->phase == source::Status::Phase::Capturing
                   && !rig.session.capture().status()->onRing);
        QVERIFY(rig.session.probe().canStart());
        rig.session.capture().stop();
        QVERIFY(!rig.session.probe().canStart());
    }

    void aLiveCaptureIsMarkedNamedAndProbed()
    {
        Rig rig;
        rig.runScenario("rate = '625k'\nnode = [{id = 5, bacnet_device = 77}, {id = 9}, {id = 12}]\n"
                        "fault = [{kind = 'receiver-stuck', nodes = [12]}]\n");
        EVENTUALLY(verdict(rig) == "Still listening" && rig.session.diagnostician().diagnosis()->mapped);
        bringUp<HealthView>(rig);

        rig.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&rig.window));
        QTest::keyClick(&rig.window, Qt::Key_F9);
        rig.shown<QInputDialog>()->setTextValue("swapped the hub");
        rig.shown<QInputDialog>()->accept();
        EVENTUALLY(rig.visibleText().contains("swapped the hub: No faults before or after"));

        rig.session.labels().set(NodeId(12), {"Boiler"});
        EVENTUALLY(rig.session.probe().canStart());
        rig.click("Probe…");
        QCOMPARE(rig.session.diagnostician().diagnosis()->recording.probesStarted, 0);
        std::set<QString> progress;
        QObject watcher;
        connect(&rig.session.probe(), &ActiveProbe::changed, &watcher,
                [&] { progress.insert(rig.visibleText()); });
        rig.click("Send the Probe");
        EVENTUALLY(rig.notices().contains("The probe has finished"));
        for (const char* pass : {"pass 1 of 3", "pass 3 of 3"})
            QVERIFY(std::ranges::any_of(progress, [=](const QString& text) { return text.contains(pass); }));
        QCOMPARE(rig.session.probe().progress().share(), 1.0);
        QVERIFY(!rig.visibleText().contains("Probing"));
        EVENTUALLY(
            rig.shown<FindingCard>("Node 12 (Boiler) is on the network, but refused the data sent to it."));

        rig.session.capture().stop();
        EVENTUALLY(isDiagnosed(rig));
        const auto live = rig.session.diagnostician().diagnosis();
        rig.session.documents().open(rig.session.documents().current()->path());
        EVENTUALLY(isDiagnosed(rig));
        QVERIFY(rig.session.diagnostician().diagnosis()->findings == live->findings);
        QCOMPARE(rig.session.diagnostician().diagnosis()->markers.at(0).text, "swapped the hub");
    }
};

ARCSCOPE_TEST(DiagnosisTest)

} // namespace arcscope::gui

#include "diagnosis_test.moc"

#include <set>
