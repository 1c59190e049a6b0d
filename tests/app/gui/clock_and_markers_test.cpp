// Clock times in the window, and markers that are added to a finished trace.
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/markers.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/saver.h"
#include "app/gui/timeline/marker_dialog.h"
#include "app/gui/timeline/timeline_plot.h"
#include "tests/app/gui/rig.h"
#include "tests/support/environment.h"
#include "tests/support/packet_log.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/read_back.h"
#include "tests/support/trace_files.h"

#include <QContextMenuEvent>
#include <QInputDialog>
#include <QLineEdit>
#include <QMenu>
#include <QTimer>

namespace arcscope::gui {

class ClockAndMarkersTest : public QObject {
    Q_OBJECT

    static constexpr Timestamp start{std::chrono::seconds(test::sampleSecond)}; // 2023-11-14 23:13:20 CET
    static constexpr Timestamp midnight = start + 46min + 40s;

    const test::ScopedVariable m_zone{"TZ", "Europe/Berlin"};

    // Two hours with a packet each minute, which holds its minute. Up to midnight, each has a
    // reconfiguration.
    static QByteArray night()
    {
        test::PacketLog log;
        log.addEvent("<134>capture-started format=1 mode=passive rate=156250 emulated=0");
        for (int minute = 1; minute <= 120; ++minute) {
            log.add(test::hex("0501") + QByteArray::number(minute), 1min);
            if (minute <= 46)
                log.addEvent("<132>reconfiguration own=0", 0s);
        }
        return log.pcapng();
    }

    static void settle(const Rig& rig)
    {
        EVENTUALLY(rig.isSettled() && rig.session.diagnostician().isUpToDate());
    }

    static void open(Rig& rig, const QString& name = "night.pcapng")
    {
        if (!QFile::exists(rig.path(name)))
            test::writeFile(rig.path(name), night());
        rig.session.documents().open(rig.path(name));
        settle(rig);
    }

    static QStringList diagnosed(const Rig& rig)
    {
        settle(rig);
        QStringList texts;
        for (const analysis::Marker& marker : rig.session.diagnostician().diagnosis()->markers) {
            texts << QString("%1 %2/%3")
                         .arg(marker.text)
                         .arg(marker.before.reconfigurations)
                         .arg(marker.after.reconfigurations);
        }
        return texts;
    }

    static QString axisLabels(const Rig& rig)
    {
        QStringList labels;
        for (const ClockTick& tick :
             rig.shown<TimelinePlot>("Timeline")->timeAxis().ticks(start, start + 2h, 70))
            labels << tick.label;
        return labels.join('|');
    }

    static void goTo(const Rig& rig, const QString& text)
    {
        QTimer::singleShot(0, &rig.window, [&] {
            rig.shown<QInputDialog>()->setTextValue(text);
            rig.shown<QInputDialog>()->accept();
        });
        rig.trigger("Go to Packet or Time…");
    }

    static void chooseOnTimeline(const Rig& rig, Timestamp time, const QString& entry)
    {
        auto* plot = rig.shown<TimelinePlot>("Timeline");
        Rig::finishDrawing(plot);
        QContextMenuEvent click(QContextMenuEvent::Mouse, {plot->pixelAt(toSeconds(time - start)), 40}, {});
        QCoreApplication::sendEvent(plot, &click);
        auto* menu = rig.shown<QMenu>();
        QVERIFY(menu);
        rig.trigger(entry);
        delete menu;
    }

    static void answer(const Rig& rig, const QString& time, const QString& text)
    {
        QVERIFY(rig.shown<MarkerDialog>());
        if (!time.isEmpty())
            rig.shown<QLineEdit>("markerTime")->setText(time);
        rig.shown<QLineEdit>("markerText")->setText(text);
        rig.shown<MarkerDialog>()->accept();
    }

    static void saveAs(Rig& rig, const QString& name)
    {
        rig.session.saver().saveAs(rig.path(name));
        settle(rig);
    }

private Q_SLOTS:
    void initTestCase() { applyTheme(Theme::Light); }

    void theTimelineShowsTheClockUnlessElapsedTimeIsChosen()
    {
        const TestHome home;
        {
            Rig rig(home);
            open(rig);
            QCOMPARE(axisLabels(rig), "23:30 CET|2023-11-15|00:30|01:00");
            rig.trigger("Elapsed Time on Charts");
        }
        Rig rig(home);
        open(rig);
        QCOMPARE(axisLabels(rig), "+0 s|+30 min|+1 h|+1 h 30 min|+2 h");
    }

    void goToAndTheFilterTakeATimeAfterMidnight()
    {
        Rig rig;
        open(rig);
        goTo(rig, "00:10");
        QVERIFY(rig.session.navigation().focusTime() == midnight + 10min + 20s);
        goTo(rig, "2");
        QVERIFY(rig.session.navigation().focusTime() == start + 1min);
        goTo(rig, "+1h");
        QVERIFY(rig.session.navigation().focusTime() == start + 1h);
        goTo(rig, "05:10");
        VERIFY_CONTAINS(rig.notices(), "runs from 2023-11-14 23:13:20 CET to 2023-11-15 01:13:20 CET");

        rig.session.navigation().showFiltered("arcnet && frame.time >= 23:55 && frame.time < 00:05");
        EVENTUALLY(rig.rows() == 10);
    }

    void aMarkerIsAddedRewordedAndRemovedOnTheTimeline()
    {
        Rig rig;
        open(rig);
        chooseOnTimeline(rig, midnight + 20min, "Add a Marker Here…");
        QVERIFY(rig.shown<QLineEdit>("markerTime")->text().contains(QRegularExpression("^00:(19|20):.0$")));
        answer(rig, "05:00", "too late");
        VERIFY_CONTAINS(rig.visibleText(), "That time is not in the trace.");
        answer(rig, "00:00", "swapped the hub");
        QCOMPARE(diagnosed(rig), QStringList{"swapped the hub 46/0"});

        chooseOnTimeline(rig, midnight, "Edit the Marker…");
        answer(rig, "23:50", "swapped the cable");
        QCOMPARE(diagnosed(rig), QStringList{"swapped the cable 36/10"});
        rig.session.period().set({midnight - 15min, midnight});
        QCOMPARE(diagnosed(rig), QStringList{"swapped the cable 5/10"});

        chooseOnTimeline(rig, midnight - 10min, "Remove the Marker");
        QCOMPARE(diagnosed(rig), QStringList());
    }

    void aMarkerAtAPacketIsKeptAndTheFileIsNotTouched()
    {
        const TestHome home;
        {
            Rig rig(home);
            open(rig);
            rig.session.navigation().showRecord(6); // the third packet
            rig.trigger("Add a Marker…");
            QCOMPARE(rig.shown<QLineEdit>("markerTime")->text(), "23:16:20");
            answer(rig, {}, {});
        }
        Rig rig(home);
        open(rig);
        QCOMPARE(diagnosed(rig), QStringList{"#1 2/44"});
        QFile file(rig.path("night.pcapng"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        QCOMPARE(file.readAll(), night());
        open(rig, "copy.pcapng");
        QCOMPARE(diagnosed(rig), QStringList{"#1 2/44"});
        test::writeFile(rig.path("night.pcapng"),
                        test::readFile(test::sourcePath("tests/samples/0.1/capture.pcapng")));
        open(rig);
        QCOMPARE(diagnosed(rig), QStringList());
    }

    void aSavedCopyHoldsTheMarkersInTimeOrder()
    {
        Rig rig;
        open(rig);
        rig.session.markers().addAt(start + 5h, "end");
        rig.session.markers().addAt(midnight, "hub");
        rig.session.markers().addAt(start, "begin");
        const QStringList expected{"begin 0/46", "hub 46/0", "end 0/0"};
        QCOMPARE(diagnosed(rig), expected);
        saveAs(rig, "copy.pcapng");
        QCOMPARE(test::runTshark({"-r", rig.path("copy.pcapng"), "-Y",
                                  "frame contains \"marker\" || frame.time_delta < 0", "-Tfields",
                                  "-eframe.number", "-eframe.time_relative"})
                     .lines(),
                 (QStringList{"2\t0.000000000", "95\t2800.000000000", "169\t7200.000000000"}));
        open(rig, "copy.pcapng");
        QCOMPARE(diagnosed(rig), expected);
    }

    void anExportHoldsTheMarkersOfItsPeriod()
    {
        Rig rig;
        open(rig);
        for (const Duration time : {300s, 600s, 719s, 1200s})
            rig.session.markers().addAt(midnight + time, "m");
        rig.session.saver().exportRecords(
            {.path = rig.path("part.pcapng"),
             .filter = rig.session.filter().compile("arcnet && frame.time >= 00:10 && frame.time < 00:12")});
        settle(rig);
        QCOMPARE(test::readBack(rig.path("part.pcapng")).rows.mid(1),
                 (QStringList{"marker number=2 text=m", "57", "58", "marker number=3 text=m"}));
    }

    void savingAgainToTheSameCopyDoesNotDoubleAMarker()
    {
        Rig rig;
        open(rig);
        saveAs(rig, "copy.pcapng");
        rig.session.markers().addAt(midnight, "hub");
        saveAs(rig, "copy.pcapng");
        QCOMPARE(diagnosed(rig), QStringList{"hub 46/0"});
        rig.session.markers().addAt(midnight + 1h, "cable");
        open(rig, "copy.pcapng");
        QCOMPARE(diagnosed(rig), (QStringList{"hub 46/0", "cable 0/0"}));
    }

    void aStoppedCaptureTakesAMarker()
    {
        Rig rig;
        rig.runScenario(Rig::chattyNetwork());
        EVENTUALLY(rig.rows() > 20);
        QVERIFY(!rig.session.markers().canAdd());
        rig.session.capture().stop();
        settle(rig);
        rig.trigger("Add a Marker…");
        answer(rig, {}, "later");
        rig.session.documents().open(rig.session.documents().current()->path());
        QCOMPARE(diagnosed(rig).filter("later").size(), 1);
    }
};

ARCSCOPE_TEST(ClockAndMarkersTest)

} // namespace arcscope::gui

#include "clock_and_markers_test.moc"
