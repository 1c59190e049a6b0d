// Runs other programs from a test: our own, and the peers that expected values come from.
#pragma once

#include <QByteArray>
#include <QStringList>

namespace arcscope::test {

struct ProcessResult {
    int status = -1; // -1 when it did not start, crashed or hung
    QByteArray out;
    QString err;

    QStringList lines() const;
};

ProcessResult runProgram(const QString& program, const QStringList& arguments, const QByteArray& input = {});
ProcessResult runCli(const QStringList& arguments, const QByteArray& input = {});

// Runs a bash script, in which arcscope-cli is $0 and the arguments are $1 and on.
ProcessResult runShell(const QString& script, const QStringList& arguments);

// Leaves out the notice that tshark prints when it runs as root.
ProcessResult runTshark(const QStringList& arguments);

// Returns the path. Aborts the test program when the file cannot be written.
QString writeFile(const QString& path, const QByteArray& content);
QByteArray readFile(const QString& path);

} // namespace arcscope::test
