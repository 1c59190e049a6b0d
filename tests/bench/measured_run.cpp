#include "tests/bench/measured_run.h"

#include "core/base/error.h"

#include <QElapsedTimer>
#include <QFile>
#include <QTemporaryDir>

#include <fcntl.h>
#include <malloc.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace arcscope::bench {

namespace {

// Linux starts a child's peak memory at its parent's, which an earlier benchmark may have driven up.
void forgetOwnPeak()
{
    malloc_trim(0);
    if (QFile marks("/proc/self/clear_refs"); marks.open(QIODevice::WriteOnly))
        marks.write("5");
}

} // namespace

// QProcess does not tell a child's memory.
Measured measureRun(const QStringList& command, const QString& output)
{
    QByteArrayList words;
    for (const QString& word : command)
        words << QFile::encodeName(word);
    std::vector<char*> arguments;
    for (QByteArray& word : words)
        arguments.push_back(word.data());
    arguments.push_back(nullptr);

    QFile complaints(output + ".err");
    QFile::remove(output); // emptying it would be timed
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    const auto redirect = [&](int stream, const QString& path) {
        posix_spawn_file_actions_addopen(&actions, stream, QFile::encodeName(path).constData(),
                                         O_WRONLY | O_CREAT | O_TRUNC, 0600);
    };
    redirect(STDOUT_FILENO, output);
    redirect(STDERR_FILENO, complaints.fileName());

    forgetOwnPeak();
    QElapsedTimer clock;
    clock.start();
    pid_t child = 0;
    int status = 0;
    rusage usage{};
    const bool ran =
        posix_spawnp(&child, arguments.front(), &actions, nullptr, arguments.data(), environ) == 0
        && wait4(child, &status, 0, &usage) == child;
    const Measured measured{double(clock.nsecsElapsed()) / 1e9, double(usage.ru_maxrss) * 1024 / 1e6};
    posix_spawn_file_actions_destroy(&actions);
    if (!ran || status != 0) {
        complaints.open(QIODevice::ReadOnly);
        throw Error(Error::Kind::Input, command.join(' ') + " failed.",
                    QString::fromUtf8(complaints.readAll()));
    }
    return measured;
}

QString scratchPath(const QString& name)
{
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

std::vector<Measured> race(const QList<QStringList>& commands, int rounds)
{
    std::vector<Measured> best(commands.size(), {.seconds = std::numeric_limits<double>::infinity()});
    for (int round = 0; round < rounds; ++round) {
        for (int i = 0; i < commands.size(); ++i) {
            const Measured run = measureRun(commands[i], scratchPath(QString::number(i)));
            best[i] = {std::min(best[i].seconds, run.seconds), std::max(best[i].megabytes, run.megabytes)};
        }
    }
    return best;
}

void insist(bool holds, const QString& complaint)
{
    if (!holds)
        throw Error(Error::Kind::Input, complaint);
}

} // namespace arcscope::bench
