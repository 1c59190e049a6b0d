// Importing names that are not Unicode, and how the window shows users' text.
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/node_labels.h"
#include "tests/app/gui/rig.h"
#include "tests/support/environment.h"
#include "tests/support/packet_log.h"
#include "tests/support/process.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTextBlock>
#include <QTextDocument>
#include <QTextLayout>
#include <QTreeWidget>

namespace arcscope::gui {

class NamesAndNotesTest : public QObject {
    Q_OBJECT

    // Node 9 has this name, and leaves. So does each marker.
    static void openTrace(Rig& rig, const QString& name, int markers = 1,
                          const QString& fileName = "a.pcapng")
    {
        test::PacketLog log;
        log.addEvent("<133>capture-started format=1 mode=passive rate=156250 emulated=0")
            .addEvent("<134>map nodes=1,5,9")
            .addEvent("<134>name id=9 name=\"" + name.toUtf8() + '"');
        for (int i = 0; i < markers; ++i)
            log.addEvent("<133>marker text=\"" + name.toUtf8() + '"');
        log.addEvent("<132>node-left id=9", 10s).add(test::bacnetFrame(5, 1, "1008"), 5min);
        rig.session.documents().open(test::writeFile(rig.path(fileName), log.pcapng()));
        EVENTUALLY(rig.isSettled() && rig.session.diagnostician().isUpToDate());
        rig.showTab("Health");
        EVENTUALLY(rig.visibleText().contains("dropped off the network"));
    }

    static QString firstNameInPreview(const Rig& rig)
    {
        const auto* preview = rig.shown<QTreeWidget>("Preview");
        return preview && preview->topLevelItemCount() > 0 ? preview->topLevelItem(0)->text(1) : QString();
    }

private Q_SLOTS:
    void theEncodingIsChosenByLookingAtTheNames()
    {
        const test::ScopedVariable locale("LC_ALL", "pl_PL.UTF-8");
        Rig rig;
        openTrace(rig, "Fan");
        rig.trigger("Import Names…");
        rig.answerFileDialog(test::writeFile(rig.path("names.csv"), "ID;Name\r\n5;\xCA\xEE\xF2\xB8\xEB\r\n"));
        EVENTUALLY(!firstNameInPreview(rig).isEmpty());
        auto* encoding = rig.shown<QComboBox>("Encoding");
        QCOMPARE(encoding->currentText(), "Windows-1250 (Central European)");
        QCOMPARE(rig.session.labels().labelOf(arcnet::NodeId(5)).name, "");

        encoding->setCurrentText("GBK (Simplified Chinese)");
        EVENTUALLY(rig.visibleText().contains("names.csv:2: This line is not in GBK"));
        QCOMPARE(firstNameInPreview(rig), "");

        encoding->setCurrentText("Windows-1251 (Cyrillic)");
        EVENTUALLY(firstNameInPreview(rig) == "Котёл");
        rig.click("Import");
        QCOMPARE(rig.session.labels().labelOf(arcnet::NodeId(5)).name, "Котёл");
    }

    void aScenarioThatIsNotUnicodeGetsANotice()
    {
        Rig rig;
        rig.runScenario("name = \"S\xFC"
                        "d\"\n"
                        + Rig::chattyNetwork());
        EVENTUALLY(rig.rows() > 0 && rig.notices().contains("Windows-1252 (Western European) was assumed"));
    }

    void noLabelHoldsAControlCharacter()
    {
        const QString hostile = "AHU\x1b" + QString(QChar(0x202E));
        Rig rig;
        openTrace(rig, hostile, 1, hostile + ".pcapng");
        rig.session.labels().importFile(rig.path(hostile + ".csv"));
        EVENTUALLY(rig.visibleText().contains(R"(AHU\x1b\u202e.csv)"));
        VERIFY_CONTAINS(rig.visibleText(), R"(Node 9 (AHU\x1b\u202e) dropped off)");

        QString all = rig.window.windowTitle();
        for (const char* tab : {"Health", "Network", "Packets", "Statistics"}) {
            rig.showTab(tab);
            all += rig.visibleText();
        }
        for (int row = 0; row < rig.rows(); ++row)
            all += rig.cell(row, PacketModel::Summary);
        for (const QWidget* widget : rig.window.findChildren<QWidget*>())
            all += widget->toolTip();
        QVERIFY2(!all.contains(QChar(0x1B)) && !all.contains(QChar(0x202E)), qPrintable(all));
        QCOMPARE(rig.session.labels().labelOf(arcnet::NodeId(9)).name, hostile);
    }

    // Laid out by Qt, as the label is.
    void aHebrewMarkerReadsFromTheRightAndLeavesItsSentenceAlone()
    {
        Rig rig;
        openTrace(rig, "אב 12");
        const QStringList lines = rig.visibleText().split('\n').filter(": No clear change yet");
        QCOMPARE(lines.size(), 1);
        const QString& text = lines.first();
        QCOMPARE(QTextDocument(text).firstBlock().textDirection(), Qt::LeftToRight);
        QTextLayout layout(text);
        layout.beginLayout();
        const QTextLine line = layout.createLine();
        layout.endLayout();
        const auto x = [&](const QString& part) { return line.cursorToX(int(text.indexOf(part)) + 1); };
        QVERIFY(x("12") < x("אב"));
        QVERIFY(x("אב") < x("No clear"));
    }

    void healthSaysHowManyMarkersItDoesNotList()
    {
        Rig rig;
        openTrace(rig, "Fan", 1200);
        VERIFY_CONTAINS(rig.visibleText(), "Earlier markers that are not listed: 1,180.");
    }
};

ARCSCOPE_TEST(NamesAndNotesTest)

} // namespace arcscope::gui

#include "names_and_notes_test.moc"
