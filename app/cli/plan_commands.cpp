// arcscope-cli ping, replay and stand-in

#include "app/cli/bench_run.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/messages_option.h"
#include "app/cli/trace_input.h"
#include "core/arcnet/packet.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "device/bench/plan_file.h"
#include "device/bench/replay.h"

namespace arcscope::cli {

namespace {

class PingCommand : public Command {
public:
    const char* name() const override { return "ping"; }
    QString description() const override
    {
        return Tr::tr("Send a node test packets, and time its acknowledgements");
    }

    void declare(Options& options) override
    {
        m_run.declare(options);
        options.value("--to", "ID", Tr::tr("The node"),
                      [&](const QString& text) { m_ping.to = bench::parsePingTarget(text); });
        options.value("-c,--count", "N", Tr::tr("How many packets; 10 by default"),
                      [&](const QString& text) { m_ping.count = bench::parseCount(text); });
        options.value("--every", "TIME",
                      Tr::tr("The interval between packets; 100ms by default, and 0 for as fast as possible"),
                      [&](const QString& text) { m_ping.every = bench::parseTime(text); });
        options.value("--length", "N",
                      Tr::tr("The data bytes in each packet: 1 to 253 or 257 to 508; 8 by default"),
                      [&](const QString& text) { m_ping.length = arcnet::parseLength(text); });
    }

    ExitStatus run() override
    {
        if (m_ping.to.isBroadcast())
            throw Error(Error::Kind::Input, Tr::tr("A ping needs a node."),
                        Tr::tr("Specify one, as in --to 5."));
        m_run.check();
        const bench::Plan plan = m_ping.plan();
        return m_run.runPlan(plan, bench::describePlan(plan));
    }

private:
    BenchRun m_run;
    bench::Ping m_ping;
};

class ReplayCommand : public Command {
public:
    const char* name() const override { return "replay"; }
    QString description() const override
    {
        return Tr::tr("Send a node's recorded packets again, with their timing");
    }

    void declare(Options& options) override
    {
        m_run.declare(options);
        m_input->declareFile(options);
        options.value("--node", "ID", Tr::tr("The node whose packets are sent"),
                      [&](const QString& text) { m_choice.sender = arcnet::parseNodeId(text); });
        options.value("--speed", "FACTOR", Tr::tr("2 is twice as fast as recorded; 1 by default"),
                      [&](const QString& text) { m_choice.speed = bench::parseSpeed(text); });
    }

    ExitStatus run() override
    {
        if (!m_choice.sender) {
            throw Error(Error::Kind::Input, Tr::tr("A replay needs the node whose packets are to be sent."),
                        Tr::tr("Specify it, as in --node 10."));
        }
        m_run.check(m_input->files());
        const bench::Replay replay = read();
        const ExitStatus reading = m_input->finish();
        m_input.reset(); // from here on, Ctrl-C is the capture's

        m_run.source().preferredId = m_choice.sender;
        const ExitStatus sending = m_run.runPlan(replay.plan(m_choice), replay.announcement(m_choice));
        if (m_run.wasCutShort())
            warn(Tr::tr("The replay was stopped before its end."));
        return m_run.wasCutShort() || replay.unusable() > 0 ? ExitStatus::BadNews
                                                            : std::max(reading, sending);
    }

private:
    bench::Replay read()
    {
        bench::Replay replay;
        arcnet::NodeSet others;
        m_input->open({});
        while (const trace::Record* record = m_input->next()) {
            if (record->isPacket() && record->source() == m_choice.sender)
                replay.add(*record);
            else if (record->isPacket())
                others.insert(record->source());
        }
        if (m_input->wasCutShort())
            throw Error(Error::Kind::Input, Tr::tr("Reading was stopped, so nothing is sent."));
        if (!replay.senders().empty())
            return replay;

        m_input->finish();
        QString remedy;
        if (replay.unusable() > 0)
            remedy = Tr::tr("All of this node's packets are damaged or truncated.");
        else if (!others.empty())
            remedy = Tr::tr("These nodes sent packets: %1.").arg(others.toString());
        throw Error(Error::Kind::Input,
                    Tr::tr("There is no packet from node %1 to send.").arg(m_choice.sender->toString()),
                    remedy)
            .at(m_input->paths().first());
    }

    BenchRun m_run;
    std::unique_ptr<TraceInput> m_input = std::make_unique<TraceInput>();
    bench::Replay::Choice m_choice;
};

class StandInCommand : public Command {
public:
    const char* name() const override { return "stand-in"; }
    QString description() const override
    {
        return Tr::tr("Stand in for a node: send cyclic packets, and reply by rules");
    }

    void declare(Options& options) override
    {
        m_run.declare(options);
        options.operand("PLAN", Tr::tr("A TOML file of [[traffic]] and [[reply]] tables"), m_path);
        m_messages.declare(options);
        options.value("--duration", "TIME", Tr::tr("Stop after this long: 90s, 2min, 8h"),
                      [&](const QString& text) { m_duration = typed::duration(text); });
    }

    ExitStatus run() override
    {
        const bench::Plan plan = bench::loadPlan(m_path, m_messages.description);
        if (plan.sendsNothing()) {
            throw Error(Error::Kind::Input, Tr::tr("The plan has nothing to send."),
                        Tr::tr("Add a [[traffic]] or a [[reply]], or enable one."))
                .at(m_path);
        }
        m_run.check(m_messages.inputs().add(trace::InputFiles::Role::Plan, m_path));
        if (!m_run.source().id)
            m_run.source().id = plan.id;
        QStringList announcement = bench::describePlan(plan);
        if (m_duration)
            announcement << Tr::tr("All sending stops after %1.").arg(describe(*m_duration));
        return m_run.runPlan(plan, announcement, m_duration);
    }

private:
    BenchRun m_run;
    QString m_path;
    MessagesOption m_messages;
    std::optional<Duration> m_duration;
};

} // namespace

std::unique_ptr<Command> makePingCommand()
{
    return std::make_unique<PingCommand>();
}

std::unique_ptr<Command> makeReplayCommand()
{
    return std::make_unique<ReplayCommand>();
}

std::unique_ptr<Command> makeStandInCommand()
{
    return std::make_unique<StandInCommand>();
}

} // namespace arcscope::cli
