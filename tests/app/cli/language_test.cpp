// People get their own language. Programs and files get the same bytes everywhere.
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QRegularExpression>
#include <QTemporaryDir>

namespace arcscope::cli {

class LanguageTest : public QObject {
    Q_OBJECT

    static QString output(const QString& language, const QStringList& arguments)
    {
        const QStringList call{"LANGUAGE=" + language, "LC_ALL=" + language + ".UTF-8",
                               test::programPath("arcscope-cli")};
        return test::runProgram("env", call + arguments).out;
    }

    QTemporaryDir m_folder;
    QString m_trace = m_folder.filePath("lost.pcapng");

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QString>("wordForNode");
        QTest::newRow("de") << "de_DE"
                            << "Knoten";
        QTest::newRow("ja") << "ja_JP"
                            << "ノード";
        QTest::newRow("zh_CN") << "zh_CN"
                               << "节点";
    }

    void initTestCase()
    {
        output("de_DE", {"capture", "-d", "emu:node-lost", "--fast", "--duration", "90s", "-w", m_trace});
    }

    void findingsAndTheReportAreTranslated()
    {
        QFETCH_GLOBAL(QString, language);
        QFETCH_GLOBAL(QString, wordForNode);
        const QString report = m_folder.filePath("report.html");
        const QString printed = output(language, {"diagnose", m_trace, "--report", report});
        for (const QString& text : {printed, QString(test::readFile(report))}) {
            VERIFY_CONTAINS(text, wordForNode + " 10");
            QVERIFY(!text.contains("left the ring") && !text.contains("Assuming"));
        }
    }

    void outputForProgramsIsNot()
    {
        QFETCH_GLOBAL(QString, language);
        for (const char* command :
             {"diagnose --json", "stats --json", "read --format csv", "read --format jsonl",
              "read -e frame.time_relative -e bacapp.present_value.real"}) {
            const QStringList arguments = QString(command).split(' ') << m_trace;
            const QString english = output("en_US", arguments);
            QVERIFY2(english.size() > 100 && output(language, arguments) == english, command);
        }
    }

    void aPointIsAlwaysTheDecimalMark()
    {
        QFETCH_GLOBAL(QString, language);
        const QString printed = output(language, {"stats", m_trace});
        QVERIFY2(printed.contains(QRegularExpression("156[,’']250")),
                 qPrintable(printed)); // the rate in bit/s
        QVERIFY2(!printed.contains(QRegularExpression(R"(\d,\d{1,2}\b)")), qPrintable(printed));
    }

    void aTraceHoldsEnglish() { VERIFY_CONTAINS(output("en_US", {"read", m_trace}), "Assuming timeouts"); }
};

ARCSCOPE_TEST(LanguageTest)

} // namespace arcscope::cli

#include "language_test.moc"
