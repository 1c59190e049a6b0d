// Holds the manual to its word: its commands run, and its links lead somewhere.
#include "app/gui/program/command_line.h"
#include "core/base/typed.h"
#include "tests/app/gui/rig.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

#include <QDir>
#include <QListWidget>
#include <QProcess>
#include <QRegularExpression>
#include <QTextBrowser>

namespace arcscope::gui {

class ManualTest : public QObject {
    Q_OBJECT

    static QStringList pages()
    {
        QStringList paths{"README.md"};
        for (const QString& name : QDir(test::sourcePath("docs"), "*.md").entryList())
            paths << "docs/" + name;
        return paths;
    }

    static QString textOf(const QString& page) { return test::readFile(test::sourcePath(page)); }

    static QStringList matches(const QString& pattern, const QString& text)
    {
        QStringList found;
        const QRegularExpression expression(pattern, QRegularExpression::MultilineOption);
        for (const QRegularExpressionMatch& match : expression.globalMatch(text))
            found << match.captured(1);
        return found;
    }

    static QStringList linksOf(const QString& page)
    {
        return matches(R"(\]\((?!https?:)([^)]+)\))", textOf(page));
    }

    static QStringList blocksOf(const QString& page, const QString& language)
    {
        QStringList blocks;
        const QStringList parts = textOf(page).split("```");
        for (qsizetype i = 1; i < parts.size(); i += 2) {
            if (parts[i].section('\n', 0, 0) == language)
                blocks << parts[i].section('\n', 1);
        }
        return blocks;
    }

    // Without their comments. A line with FILE in it is a synopsis.
    static QStringList commandsOf(const QString& page, const QString& program)
    {
        QString code = (blocksOf(page, "") + blocksOf(page, "sh")).join('\n');
        code.replace(QRegularExpression(R"( *\\\n *)"), " ");
        return matches(QString("^(%1(?: (?!.*\\bFILE\\b).*?)?)(?: +#.*)?$").arg(program), code);
    }

    // The emulator stands in for an adapter or a card, and a few emulated seconds for a night.
    static QString shortened(QString command)
    {
        command.replace("-d logic", "-d emu --tap");
        command.replace(QRegularExpression(R"(-d (usb|net)\S*)"), "-d emu");
        if (!command.contains("-d emu"))
            return command;
        for (const QString& duration : matches(R"(--duration (\S+))", command))
            typed::duration(duration);
        command.remove(QRegularExpression(R"( --duration \S+| --fast)"));
        const bool runsOn = command.contains(QRegularExpression("^arcscope-cli (capture|diagnose|stand-in)"));
        return command.replace("-d emu", runsOn ? "--fast --duration 5s -d emu" : "--fast -d emu");
    }

    static test::ProcessResult runIn(const TestHome& home, const QString& command)
    {
        const QString programs = QFileInfo(test::programPath("arcscope-cli")).path();
        return test::runProgram("bash",
                                {"-o", "pipefail", "-c", R"(cd "$1" && PATH=$2:$PATH && )" + command, "bash",
                                 home.path("."), programs});
    }

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("page");
        for (const QString& page : pages())
            QTest::newRow(qPrintable(page)) << page;
    }

    // The tests below pass on a page in which they find nothing.
    void initTestCase()
    {
        QVERIFY(pages().contains("docs/hardware.md"));
        QVERIFY(!commandsOf("docs/hardware.md", "arcscope-cli").isEmpty());
        QVERIFY(!commandsOf("docs/emulator.md", "arcscope").isEmpty());
        QVERIFY(!linksOf("README.md").isEmpty());
    }

    void runsItsCommands()
    {
        QFETCH_GLOBAL(QString, page);
        for (const QString& command : commandsOf(page, "arcscope"))
            QCOMPARE(test::errorOf([&] { parseCommandLine(QProcess::splitCommand(command)); }), "");

        const QStringList commands = commandsOf(page, "arcscope-cli");
        if (commands.isEmpty())
            return;
        const TestHome home;
        for (const QString& example : blocksOf(page, "toml")) // its first line names it
            test::writeFile(home.path(matches(R"(\A# (\S+))", example).value(0, "unnamed")),
                            example.toUtf8());
        QCOMPARE(runIn(home, "arcscope-cli capture -d emu --fast --duration 20s -w plant.pcapng").status, 0);
        for (const QString& command : commands) {
            const test::ProcessResult result = runIn(home, shortened(command));
            QVERIFY2(result.status == 0, qPrintable(command + '\n' + result.err));
        }
    }

    void linksOnlyToWhatExists()
    {
        QFETCH_GLOBAL(QString, page);
        for (const QString& link : linksOf(page)) {
            const QString file = link.section('#', 0, 0);
            const QString target = file.isEmpty() ? page : QFileInfo(page).path() + '/' + file;
            QVERIFY2(QFileInfo::exists(test::sourcePath(target)), qPrintable(link));
            QStringList anchors = matches("^#+ (.+)$", textOf(target).toLower());
            anchors.replaceInStrings(QRegularExpression("[^\\w -]"), "").replaceInStrings(" ", "-");
            QVERIFY2(!link.contains('#') || anchors.contains(link.section('#', 1)), qPrintable(link));
        }
    }

    void isShownInTheWindow()
    {
        QFETCH_GLOBAL(QString, page);
        const Rig rig;
        rig.trigger("Manual");
        QListWidget* list = rig.shown<QListWidget>("Pages");
        for (int row = 0; row < list->count(); ++row) {
            if (list->item(row)->data(Qt::UserRole).toUrl().path().endsWith('/' + page))
                list->setCurrentRow(row);
        }
        QCOMPARE("# " + rig.shown<QTextBrowser>()->toPlainText().section('\n', 0, 0).remove('`'),
                 textOf(page).section('\n', 0, 0).remove('`'));
    }
};

ARCSCOPE_TEST(ManualTest)

} // namespace arcscope::gui

#include "manual_test.moc"
