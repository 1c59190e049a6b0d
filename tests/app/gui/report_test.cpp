// The report's dialog and its pages. What a PDF holds is read back with pdftotext and pdfinfo.
#include "app/gui/diagnosis/exports.h"
#include "app/gui/report/report_dialog.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "tests/app/gui/rig.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/story.h"

#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace arcscope::gui {

class ReportTest : public QObject {
    Q_OBJECT

    static QString textOf(const TestHome& home, const analysis::Diagnosis& diagnosis,
                          const analysis::ReportDetails& details, const QStringList& pages = {})
    {
        const QByteArray pdf = pdfReport({std::make_shared<analysis::Diagnosis>(diagnosis)}, details);
        return test::runProgram("pdftotext",
                                pages + QStringList{test::writeFile(home.path("report.pdf"), pdf), "-"})
            .out.simplified();
    }

    static void openDialog(Rig& rig, const QString& name = "capture.pcapng")
    {
        rig.session.documents().open(test::sourcePath("tests/samples/0.1/" + name));
        EVENTUALLY(rig.isSettled() && canReport(rig.session));
        rig.trigger("Report…");
        EVENTUALLY(rig.shown<QLabel>("Page 1"));
    }

private Q_SLOTS:
    void whatIsTypedIsOnThePageAndIsKept()
    {
        const QString awkward = "<b>&\"=1+1";
        Rig rig;
        openDialog(rig);
        rig.shown<QLineEdit>("Customer")->setText("Acme");
        rig.shown<QLineEdit>("Technician")->setText(awkward);
        rig.shown<QPlainTextEdit>()->setPlainText("Replace the hub.");
        rig.shown<QComboBox>("paper")->setCurrentText("Letter");
        for (const char* section : {"Findings", "Charts", "Map", "Nodes", "Incidents"})
            rig.click(section);
        QImage logo(900, 100, QImage::Format_RGB32);
        logo.fill(Qt::red);
        rig.click("Choose…");
        rig.answerFileDialog(test::writeFile(rig.path("logo.txt"), "no picture"));
        VERIFY_CONTAINS(rig.visibleText(), "is not a picture");
        rig.click("Choose…");
        rig.answerFileDialog(test::writeFile(rig.path("mark.png"), asPng(logo)));
        EVENTUALLY(rig.visibleText().contains("2 pages"));

        rig.click("Save as &PDF…");
        rig.answerFileDialog(rig.path("report.docx"));
        EVENTUALLY(rig.visibleText().contains(".pdf, .html"));
        const QString path = rig.path("report.pdf");
        rig.click("Save as &PDF…");
        rig.answerFileDialog(path);
        EVENTUALLY(!rig.shown<ReportDialog>());
        const QString first = test::runProgram("pdftotext", {"-l", "1", path, "-"}).out;
        for (const QString& part :
             {awkward, QString("Acme"), QString("Replace the hub."), QString("Page 1 of 2")})
            VERIFY_CONTAINS(first, part);
        VERIFY_CONTAINS(test::runProgram("pdfinfo", {path}).out, "(letter)");
        VERIFY_CONTAINS(test::runProgram("pdfimages", {"-list", path}).out, "880");

        openDialog(rig);
        QCOMPARE(rig.shown<QLineEdit>("Technician")->text(), awkward);
        QCOMPARE(rig.shown<QPlainTextEdit>()->toPlainText(), "Replace the hub.");
        QCOMPARE(rig.shown<QLineEdit>("Customer")->text(), "Acme");
        rig.click("Save as &Web Page…");
        rig.answerFileDialog(rig.path("report.html"));
        EVENTUALLY(!rig.shown<ReportDialog>());
        for (const char* part : {"&lt;b&gt;&amp;&quot;=1+1", "data:image/png;base64,"})
            VERIFY_CONTAINS(test::readFile(rig.path("report.html")), part);

        openDialog(rig, "set.pcapng");
        QCOMPARE(rig.shown<QLineEdit>("Technician")->text(), awkward);
        QCOMPARE(rig.shown<QLineEdit>("Customer")->text() + rig.shown<QPlainTextEdit>()->toPlainText(), "");
    }

    void aBusyVisitFitsOnPageOne()
    {
        const TestHome home;
        test::Story story("1-40");
        for (int minute = 1; minute < 30; ++minute) {
            story.restart(minute * 1min, {2 + 10 * (minute % 3)});
            if (minute % 10 == 0)
                story.event(minute * 1min + 40s, R"(marker text="Changed the connector in the ceiling")");
        }
        const analysis::Diagnosis diagnosis = story.until(30min);
        for (const analysis::Paper paper : {analysis::Paper::A4, analysis::Paper::Letter}) {
            const QString first =
                textOf(home, diagnosis,
                       {.site = "a", .customer = "b", .address = "c", .technician = "d", .paper = paper},
                       {"-l", "1"});
            VERIFY_CONTAINS(first, "signature, customer");
            QVERIFY(!first.contains("Evidence and method"));
        }
    }

    void thePdfRunsToItsEndWhereverItsPagesBreak()
    {
        const TestHome home;
        for (int count = 2; count < 100; count += 1 + count / 3) {
            test::Story story("1-" + QByteArray::number(count));
            story.event(1min, "node-left id=2");
            story.event(2min, "reconfiguration own=0");
            story.event(3min, "reconfiguration own=0");
            const QString text = textOf(home, story.until(3min), {});
            for (const char* part : {"Findings", "Presence over time", "How it was measured",
                                     "Less than an hour", "An adapter sees"})
                QVERIFY2(text.contains(part), qPrintable(QString("%1 nodes: %2").arg(count).arg(part)));
        }
    }
};

ARCSCOPE_TEST(ReportTest)

} // namespace arcscope::gui

#include "report_test.moc"
