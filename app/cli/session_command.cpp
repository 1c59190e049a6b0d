// arcscope-cli session

#include "app/cli/bench_run.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/messages_option.h"
#include "core/base/tr.h"
#include "core/output/quoting.h"
#include "core/platform/file.h"
#include "device/bench/session.h"

#include <QJsonDocument>
#include <QScopeGuard>

#include <future>

namespace arcscope::cli {

namespace {

// Reads steps from standard input and prints their answers. It has a thread of its own, so that the capture
// never waits for the script.
class ScriptReader {
public:
    ScriptReader(bench::Session& session, bool emulated)
        : m_session(session)
        , m_emulated(emulated)
    {
    }

    // Gives whether every step succeeded.
    bool run()
    {
        const auto end = qScopeGuard([this] { m_session.endInput(); });
        bool allSucceeded = true;
        for (qint64 number = 1;; ++number) {
            const std::optional<QByteArray> line = nextLine();
            if (!line)
                return allSucceeded;
            if (line->size() <= bench::longestStepLine && line->trimmed().isEmpty())
                continue;
            std::optional<bench::Answer> answer = answerTo(*line, number);
            if (!answer)
                return false;
            allSucceeded = allSucceeded && answer->succeeded;
            answer->json.insert("emulated", m_emulated);
            const QByteArray json = QJsonDocument(answer->json).toJson(QJsonDocument::Compact);
            print(output::withJsonEscapes(json.toStdString()) + '\n');
        }
    }

private:
    std::optional<bench::Answer> answerTo(const QByteArray& line, qint64 number)
    {
        try {
            return m_session.perform(bench::parseStep(line, m_session.description()));
        } catch (const Error& error) {
            return bench::Answer::of(error.at(Tr::tr("Line %1").arg(number)));
        }
    }

    // Of a line that is too long, only enough is kept to show that. Nothing at the end of input or session.
    std::optional<QByteArray> nextLine()
    {
        while (!m_session.isOver()) {
            if (const qsizetype end = m_unread.indexOf('\n'); end >= 0) {
                QByteArray line = m_unread.first(end);
                m_unread.remove(0, end + 1);
                return line;
            }
            if (m_hasEnded)
                break;
            m_unread.truncate(bench::longestStepLine + 1);
            if (!m_input.waitForBytes(50ms))
                continue;
            std::array<std::uint8_t, 4096> bytes{};
            const std::size_t count = m_input.read(bytes);
            m_hasEnded = count == 0;
            m_unread += m_hasEnded ? QByteArray("\n") : toByteArray(ByteView(bytes).first(count));
        }
        return std::nullopt;
    }

    bench::Session& m_session;
    bool m_emulated;
    platform::File m_input{"-", platform::File::Access::Read};
    QByteArray m_unread;
    bool m_hasEnded = false;
};

class SessionCommand : public Command {
public:
    const char* name() const override { return "session"; }
    QString description() const override
    {
        return Tr::tr("Send and expect packets for a test script, in lines of JSON");
    }

    void declare(Options& options) override
    {
        m_run.declare(options);
        m_messages.declare(options);
    }

    ExitStatus run() override
    {
        m_run.check(m_messages.inputs().add(trace::InputFiles::Role::Plan, "-"));
        CaptureRunner& runner = m_run.open({Tr::tr("One packet for each “send” line of its input.")});
        source::Acquisition& acquisition = runner.job().acquisition();
        bench::Session session(acquisition.source().clock(), m_run.source().outrunsTheClock(),
                               m_messages.description);
        ScriptReader reader(session, m_run.source().isEmulated());
        std::future<bool> allSucceeded = std::async(std::launch::async, [&] { return reader.run(); });
        {
            const auto end = qScopeGuard([&] {
                session.abandon({Error::Kind::Device, Tr::tr("The capture has ended.")});
            });
            acquisition.submit(session.command(m_run.onDone(), m_run.onFailure()));
            runner.run();
        }
        m_run.throwFailure(true);
        return allSucceeded.get() ? ExitStatus::Done : ExitStatus::BadNews;
    }

private:
    BenchRun m_run;
    MessagesOption m_messages;
};

} // namespace

std::unique_ptr<Command> makeSessionCommand()
{
    return std::make_unique<SessionCommand>();
}

} // namespace arcscope::cli
