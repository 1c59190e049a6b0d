#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

namespace arcscope::cli {

class ShellCompletionTest : public QObject {
    Q_OBJECT

    // Sets what Bash sets when Tab is pressed at the end of the line.
    static QStringList offers(const QString& line)
    {
        const QString script = R"(PATH=$1:$PATH; source "$2"; COMP_LINE=$3; COMP_POINT=${#3}
                                  read -ra COMP_WORDS <<<"$3"; COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                                  _arcscope "${COMP_WORDS[0]}"; printf '%s\n' "${COMPREPLY[@]}")";
        return test::runProgram("bash",
                                {"-c", script, "bash", QFileInfo(test::programPath("arcscope-cli")).path(),
                                 test::sourcePath("resources/shell/completion.sh"), line})
            .lines();
    }

private Q_SLOTS:
    void completesCommandsOptionsAndValues()
    {
        QCOMPARE(offers("arcscope-cli cap"), QStringList{"capture"});
        QCOMPARE(offers("arcscope-cli capture --dur"), QStringList{"--duration"});
        QCOMPARE(offers("arcscope-cli capture --mode pa"), QStringList{"passive"});
        QCOMPARE(offers("arcscope-cli map -d emu:off"), QStringList{"office"});
    }
};

ARCSCOPE_TEST(ShellCompletionTest)

} // namespace arcscope::cli

#include "shell_completion_test.moc"
