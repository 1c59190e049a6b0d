#include "app/cli/bench_run.h"

#include "app/cli/console.h"
#include "app/cli/device_options.h"
#include "core/base/tr.h"
#include "core/trace/trace_writer.h"
#include "device/bench/plan_command.h"
#include "device/providers/providers.h"

namespace arcscope::cli {

namespace {

QString describeJoining(const source::SourceOptions& options)
{
    if (options.id)
        return Tr::tr("The adapter will join as node %1, and send:").arg(options.id->toString());
    if (options.preferredId) {
        return Tr::tr(
                   "The adapter will join as node %1 if that ID is free, or else with another ID, and send:")
            .arg(options.preferredId->toString());
    }
    return Tr::tr("The adapter will join with a free ID, and send:");
}

} // namespace

void BenchRun::declare(Options& options)
{
    declareDeviceOptions(options, m_source);
    options.value("-w,--write", "FILE", Tr::tr("Also record the network's traffic, as a pcapng"),
                  [&](const QString& text) { m_output = text; });
    options.json(m_json);
}

void BenchRun::check(const trace::InputFiles& inputs) const
{
    providers::require(m_source, {.canSend = true});
    if (m_output.isEmpty())
        return;
    if (m_output == "-")
        claimOutputForTrace(true);
    trace::checkOutput(m_output, trace::Content::Trace, providers::inputsOf(m_source).add(inputs));
    trace::checkTraceName(m_output);
}

CaptureRunner& BenchRun::open(const QStringList& announcement)
{
    source::CaptureSetup setup;
    m_source.map = !m_output.isEmpty();
    if (!m_output.isEmpty())
        setup.destination = source::ToPath{m_output};
    m_runner.emplace(m_source, std::move(setup));

    tell(describeJoining(m_source));
    for (const QString& line : announcement)
        tell("  " + line);
    tell(Tr::tr("Joining causes one reconfiguration."));
    return *m_runner;
}

std::function<void()> BenchRun::onDone()
{
    return [this] { m_runner->job().stop(); };
}

std::function<void(const Error&)> BenchRun::onFailure()
{
    return [this](const Error& error) {
        m_failure = error;
        m_runner->job().stop();
    };
}

void BenchRun::throwFailure(bool interruptionFails) const
{
    m_runner->throwErrors();
    if (m_failure && !m_runner->wasInterrupted())
        throw Error(*m_failure);
    if (m_failure && interruptionFails)
        throw Error(Error::Kind::Device, Tr::tr("Interrupted. The adapter is off the ring."));
}

ExitStatus BenchRun::runPlan(bench::Plan plan, const QStringList& announcement,
                             std::optional<Duration> duration)
{
    // A node that is alone on the line cannot be detected, so the adapter must not happen to take its ID.
    m_source.avoidedIds = plan.destinations();
    if (m_source.id && m_source.avoidedIds.contains(*m_source.id)) {
        throw Error(
            Error::Kind::Input,
            Tr::tr("The adapter would be node %1, and cannot send to itself.").arg(m_source.id->toString()),
            Tr::tr("Choose another ID for the adapter."));
    }
    CaptureRunner& runner = open(announcement);
    const auto progress = std::make_shared<bench::Progress>();
    runner.job().acquisition().submit(
        bench::planCommand({std::move(plan), duration, {}, progress}, onDone(), onFailure()));
    runner.run([&] { return progress->tally().results.text(); });

    const bench::Tally tally = progress->tally();
    if (!tally.ownId) // it never began
        throwFailure(true);
    if (m_json) {
        QJsonObject result = tally.toJson();
        result.insert("emulated", m_source.isEmulated());
        result.insert("complete", !wasCutShort());
        printJson(result);
    } else {
        printLine(tally.lines().join('\n'));
        if (m_source.isEmulated())
            printLine(Tr::tr("This network is emulated."));
    }
    if (tally.isBehind())
        warn(tally.behindText());
    throwFailure(false);
    return tally.allWentOut() ? ExitStatus::Done : ExitStatus::BadNews;
}

} // namespace arcscope::cli
