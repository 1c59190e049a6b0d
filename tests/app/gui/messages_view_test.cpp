#include "app/gui/messages/byte_grid.h"
#include "app/gui/messages/stream_table.h"
#include "app/gui/plots/series_chart.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/message_file.h"
#include "app/gui/session/navigation.h"
#include "tests/app/gui/rig.h"
#include "tests/support/packet_log.h"
#include "tests/support/process.h"
#include "tests/support/trace_files.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSignalSpy>
#include <QTabWidget>
#include <QTreeWidget>

namespace arcscope::gui {

using test::hex;

class MessagesViewTest : public QObject {
    Q_OBJECT

    const std::vector<double> m_levels{20.0, 20.5, 21.0, 21.5, 22.0, 22.5, 23.5, 24.0, 24.5};
    const QByteArray m_tank = "[[message]]\nname = tank\nfrom = 5\nto = 9\n"
                              "[[message.signal]]\nname = level\noffset = 2\ntype = f32be\nunit = m\n";

    // Each second but the seventh, node 5 sends 9 a counter and a float that rises by a half from 20. In
    // every other second node 7 answers a ReadProperty with 21.5.
    static void openPlant(Rig& rig)
    {
        test::PacketLog log;
        for (int second = 0; second < 10; ++second) {
            if (second != 6)
                log.add(hex("050942") + char(second) + hex("41") + char(0xA0 + 4 * second) + hex("0000"),
                        second == 7 ? 2s : 1s);
            if (second % 2 == 0)
                log.add(test::bacnetFrame(7, 1, "30010c0c0000006519553e4441ac00003f"), 0s);
        }
        rig.session.documents().open(test::writeFile(rig.path("plant.pcapng"), log.pcapng()));
        EVENTUALLY(rig.isSettled());
        rig.showTab("Messages");
        EVENTUALLY(!streams(rig).isEmpty());
    }

    // "5 9 tank"
    static QStringList streams(const Rig& rig)
    {
        QStringList lines;
        const auto* table = rig.shown<StreamTable>();
        for (int row = 0; table && row < table->rows().rowCount(); ++row) {
            const auto cell = [&](int column) { return table->rows().index(row, column).data().toString(); };
            lines << QStringList({cell(0), cell(1), cell(2)}).join(' ').trimmed();
        }
        return lines;
    }

    static void selectFloat(const Rig& rig)
    {
        auto* grid = rig.shown<ByteGrid>();
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {}, grid->cellOf(2).center());
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, Qt::ShiftModifier, grid->cellOf(5).center());
        QCOMPARE(rig.shown<QComboBox>("Type")->currentText(), "u32be");
        QTest::keyClicks(rig.shown<QComboBox>("Type"), "f32b");
    }

    static std::vector<double> plotted(const Rig& rig)
    {
        std::vector<double> values;
        if (const SeriesChart* chart = rig.shown<SeriesChart>())
            std::ranges::transform(chart->samples(), std::back_inserter(values), &statistics::Sample::value);
        return values;
    }

private Q_SLOTS:
    void pickedBytesArePlottedRememberedAndExported()
    {
        const TestHome home;
        {
            Rig rig(home);
            openPlant(rig);
            selectFloat(rig);
            VERIFY_CONTAINS(rig.visibleText(), "f32be at 2 = 24.5");
            rig.click("Plot");
            EVENTUALLY(plotted(rig) == m_levels);
            auto* chart = rig.shown<SeriesChart>();
            Rig::finishDrawing(chart);
            const QSignalSpy revealed(&rig.session.navigation(), &Navigation::recordRequested);
            QTest::mouseClick(chart, Qt::LeftButton, {}, {chart->pixelAt(3), chart->height() / 2});
            QCOMPARE(revealed.value(0).value(0).toInt(), 6);
        }
        {
            Rig rig(home);
            openPlant(rig);
            EVENTUALLY(plotted(rig) == m_levels);
            for (const QString name : {"values.csv", "picture.png"}) {
                rig.trigger("Export the Plots…");
                rig.answerFileDialog(rig.path(name));
                EVENTUALLY(QFile::exists(rig.path(name)));
            }
            const QList<QByteArray> lines = test::readFile(rig.path("values.csv")).trimmed().split('\n');
            QCOMPARE(lines.size(), 10);
            QVERIFY2(lines.last().endsWith(",9.000000,14,24.5"), lines.last());
            QVERIFY(QImage(rig.path("picture.png")).width() > 100);
            rig.click("Close the plot of 5 → 9, 42: f32be at 2");
        }
        Rig rig(home);
        openPlant(rig);
        QVERIFY(!rig.shown<SeriesChart>());
    }

    void namedBytesAreSavedAndAppearEverywhere()
    {
        const TestHome home;
        {
            Rig rig(home);
            openPlant(rig);
            selectFloat(rig);
            rig.click("Name These Bytes…");
            QCOMPARE(rig.shown<QLineEdit>("message-period")->text(), "1s");
            rig.shown<QLineEdit>("message-name")->setText("tank");
            rig.shown<QLineEdit>("signal-name")->setText("the level");
            VERIFY_CONTAINS(rig.visibleText(), "cannot be a name");
            rig.shown<QLineEdit>("signal-name")->setText("level");
            rig.shown<QLineEdit>("signal-unit")->setText("<b>m");
            VERIFY_CONTAINS(rig.visibleText(), "tank.level is 24.5 <b>m");
            QTest::keyClick(rig.shown<QLineEdit>("signal-name"), Qt::Key_Return);
            rig.answerFileDialog(rig.path("tank.toml"));
            EVENTUALLY(streams(rig) == QStringList("5 9 tank"));
        }
        QCOMPARE(test::runCli({"read", home.path("plant.pcapng"), "--messages", home.path("tank.toml"), "-Y",
                               "tank.level > 24", "-e", "tank.level"})
                     .lines(),
                 QStringList("24.5"));
        Rig rig(home);
        openPlant(rig);
        rig.click("Use Them Here");
        rig.showTab("Packets");
        rig.session.filter().set(rig.session.filter().compile("tank.level < 21"));
        EVENTUALLY(rig.rows() == 2);
        QCOMPARE(rig.cell(1, PacketModel::Summary), "tank: level 20.5 <b>m");
    }

    void aSuggestedCounterIsTakenAndARemovalUndone()
    {
        Rig rig;
        const QString path = test::writeFile(rig.path("tank.toml"), "# Mine\n" + m_tank);
        rig.session.messages().open(path);
        openPlant(rig);
        auto* list = rig.shown<QTreeWidget>("Signals");
        QCOMPARE(list->topLevelItem(1)->text(0), "A counter?");
        list->setCurrentItem(list->topLevelItem(1));
        QTest::keyClick(list, Qt::Key_Return);
        rig.click("Save");
        VERIFY_CONTAINS(test::readFile(path), "# Mine\n");
        VERIFY_CONTAINS(test::readFile(path), "offset = 1\ntype = \"u8\"\nrole = \"counter\"");

        EVENTUALLY(list->topLevelItemCount() == 2 && list->topLevelItem(1)->text(0) == "counter");
        list->setCurrentItem(list->topLevelItem(0));
        list->actions().at(1)->trigger();
        QVERIFY(!test::readFile(path).contains("level"));
        rig.click("Undo");
        VERIFY_CONTAINS(test::readFile(path), "level");
    }

    void plotsFollowANewName()
    {
        Rig rig;
        rig.session.messages().open(test::writeFile(rig.path("tank.toml"), m_tank));
        openPlant(rig);
        auto* list = rig.shown<QTreeWidget>("Signals");
        list->setCurrentItem(list->topLevelItem(0));
        rig.click("Plot");
        rig.click("Edit Message…");
        rig.shown<QLineEdit>("message-name")->setText("silo");
        rig.click("Save");
        EVENTUALLY(plotted(rig) == m_levels && rig.shown<SeriesChart>("silo.level (m)"));
    }

    void anEditInAnotherProgramIsFollowedAndABrokenOneKept()
    {
        Rig rig;
        const QString path = test::writeFile(rig.path("tank.toml"), m_tank);
        rig.session.messages().open(path);
        openPlant(rig);
        rig.showTab("Packets");
        rig.session.filter().set(rig.session.filter().compile("tank.level > 24"));
        EVENTUALLY(rig.rows() == 1);
        test::writeFile(path, m_tank + "scale = 2");
        EVENTUALLY(rig.rows() == 9);

        test::writeFile(path, m_tank + "scale = two");
        EVENTUALLY(rig.notices().contains("tank.toml:10"));
        VERIFY_CONTAINS(test::errorOf([&] { rig.session.messages().save(path, std::identity()); }),
                        "tank.toml:10");
        QCOMPARE(rig.rows(), 9);
        rig.session.messages().close();
        VERIFY_CONTAINS(rig.notices(), "was removed");
    }

    void aMissedPacketLeadsToItsPlace()
    {
        Rig rig;
        openPlant(rig);
        rig.shown<QTabWidget>()->setCurrentIndex(1);
        auto* lapses = static_cast<TableView*>(rig.shown<QTableView>("Late, missed and wrong packets"));
        QCOMPARE(lapses->rows().index(0, 2).data(), "1 missed, in a pause of 2 s");
        const QSignalSpy revealed(&rig.session.navigation(), &Navigation::recordRequested);
        lapses->showPacketsOf(0);
        QCOMPARE(revealed.value(0).value(0).toInt(), 11);
    }

    void knownProtocolsAreListedOnRequest()
    {
        Rig rig;
        openPlant(rig);
        QCOMPARE(streams(rig), QStringList("5 9"));
        rig.click("Include BACnet and IP");
        EVENTUALLY(streams(rig) == QStringList({"5 9", "7 1"}));
    }

    void aDemoBringsItsDescriptionForItsOwnTrace()
    {
        Rig rig;
        rig.runScenario("rate = 2.5M\nmessages = press\n[[node]]\nid = 2\n[[node]]\nid = "
                        "12\n[[traffic]]\nmessage = roller");
        EVENTUALLY(rig.session.messages().description().named("roller") && rig.rows() > 10);
        rig.session.capture().stop();
        EVENTUALLY(rig.isSettled());
        openPlant(rig);
        QVERIFY(rig.session.messages().description().all().empty());
        QVERIFY(!rig.notices().contains("last trace"));
    }

    void numericFieldIsPlottedAndAnotherRefused()
    {
        Rig rig;
        openPlant(rig);
        rig.showTab("Packets");
        rig.trigger("Plot a Field…");
        rig.shown<QLineEdit>("Field")->setText("arcnet.data");
        rig.click("Plot");
        VERIFY_CONTAINS(rig.visibleText(), "arcnet.data is not a number");

        rig.shown<QLineEdit>("Field")->setText(" bacapp.present_value.real ");
        rig.shown<QLineEdit>("Only where")->setText("frame.number >");
        rig.click("Plot");
        VERIFY_CONTAINS(rig.visibleText(), "Only where: ");

        rig.shown<QLineEdit>("Only where")->setText("frame.number > 2");
        rig.click("Plot");
        EVENTUALLY(plotted(rig) == std::vector<double>(4, 21.5));

        rig.session.documents().close();
        QVERIFY(!rig.shown<SeriesChart>());
    }
};

ARCSCOPE_TEST(MessagesViewTest)

} // namespace arcscope::gui

#include "messages_view_test.moc"
