// arcscope-cli as a process that a test watches, feeds and signals while it runs.
#pragma once

#include "tests/support/paths.h"

#include <QProcess>

#include <csignal>

namespace arcscope::cli {

class RunningCli {
public:
    explicit RunningCli(const QStringList& arguments, const std::function<void()>& inChild = {})
    {
        m_process.setChildProcessModifier(inChild);
        m_process.start(test::programPath("arcscope-cli"), arguments);
    }

    // Waits until standard error has held the text that many times.
    bool says(const QString& text, int times = 1)
    {
        m_process.setReadChannel(QProcess::StandardError);
        while (errors().count(text) < times) {
            if (!m_process.waitForReadyRead(timeoutMs))
                return false;
        }
        return true;
    }

    void feed(const QByteArray& bytes) { m_process.write(bytes); }
    void signal(int number) { ::kill(pid_t(m_process.processId()), number); }

    // -1 when it crashed or hung.
    int exitStatus()
    {
        m_process.waitForFinished(timeoutMs);
        const bool ended =
            m_process.state() == QProcess::NotRunning && m_process.exitStatus() == QProcess::NormalExit;
        return ended ? m_process.exitCode() : -1;
    }

    const QString& errors() { return m_errors += QString::fromUtf8(m_process.readAllStandardError()); }

private:
    static constexpr int timeoutMs = 60'000;

    QProcess m_process;
    QString m_errors;
};

} // namespace arcscope::cli
