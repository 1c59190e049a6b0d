// arcscope-cli capture

#include "app/cli/capture_runner.h"
#include "app/cli/capture_tally.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/device_options.h"
#include "app/cli/messages_option.h"
#include "app/cli/recording_options.h"
#include "app/cli/site_options.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/decode/context_tracker.h"
#include "core/output/record_printer.h"
#include "core/recording/block_stage.h"
#include "core/trace/trace_writer.h"
#include "device/providers/providers.h"

namespace arcscope::cli {

namespace {

using output::RecordPrinter;
using output::TextFormat;

// Printing takes the place of the recorder's file, and so shares its queue and its count of losses.
class PrintingOutput : public recording::BlockStage {
public:
    PrintingOutput(RecordPrinter& printer, const decode::DecodeAs& decodeAs)
        : m_printer(printer)
        , m_contexts(printer.wanted(), decodeAs)
    {
    }

private:
    void takeRecord(const trace::Record& record, ByteView /*block*/) override
    {
        m_printer.add(record, m_contexts.follow(record));
    }
    void passOn() override { m_printer.flush(); }

    RecordPrinter& m_printer;
    decode::ContextTracker m_contexts;
};

class CaptureCommand : public Command {
public:
    const char* name() const override { return "capture"; }
    QString description() const override { return Tr::tr("Capture packets, until Ctrl-C or a limit"); }

    void declare(Options& options) override
    {
        declareDeviceOptions(options, m_source);
        options.value("-w,--write", "FILE",
                      Tr::tr("Record a pcapng instead of printing; - is standard output"),
                      [&](const QString& text) { m_output = text; });
        options.value("--duration", "TIME", Tr::tr("Stop after this long: 90s, 2min, 8h"),
                      [&](const QString& text) { m_limits.duration = typed::duration(text); });
        options.value("-c,--count", "N", Tr::tr("Stop after this many packets"), [&](const QString& text) {
            m_limits.packets = typed::integer(text, 1, 1'000'000'000'000);
        });
        m_site.declare(options, &m_messages);
        m_recordingOptions.declare(options);
        options.json(m_json);
    }

    ExitStatus run() override
    {
        const decode::DecodeAs decodeAs(m_messages.description);
        const recording::Plan plan =
            m_recordingOptions.plan(!m_output.isEmpty() && m_output != "-", m_site.names, decodeAs);
        checkOutput();

        if (plan.rotation.isOn())
            warnOfEarlierFiles(m_output);

        RecordPrinter printer(m_json ? TextFormat::Json : TextFormat::Text, print);
        source::CaptureSetup setup{source::ToPath{m_output}, plan, m_limits};
        if (m_output.isEmpty())
            setup.destination = std::make_unique<PrintingOutput>(printer, decodeAs);
        CaptureRunner runner(m_source, std::move(setup));
        source::CaptureJob& job = runner.job();
        for (const trace::Event& event : m_site.names.toEvents())
            job.acquisition().record(event);
        runner.run(
            [&] { return m_output.isEmpty() || !job.counts().began ? QString() : describeTally(job); });

        // What was captured until a failure is still reported, unless it was the recording that failed.
        if (!job.counts().began || std::ranges::count(job.errors(), Error::Kind::Disk, &Error::kind) > 0)
            runner.throwErrors();
        tell(describeTally(job));
        if (m_json && m_output.isEmpty())
            printer.finish(tallyToJson(job));
        else if (m_json)
            printJson(tallyToJson(job));
        runner.throwErrors();
        return runner.checkInput();
    }

private:
    void checkOutput() const
    {
        if (m_output == "-")
            claimOutputForTrace(m_json);
        if (!m_output.isEmpty())
            trace::checkOutput(m_output, trace::Content::Trace,
                               providers::inputsOf(m_source).add(m_site.inputs()).add(m_messages.inputs()));
        trace::checkTraceName(m_output);
        if (trace::formatOfName(m_output) == trace::FileFormat::Pcap) {
            warn(Tr::tr(
                     "%1 will be a pcapng, which keeps the events. For tcpdump, convert it with \"read -w\".")
                     .arg(m_output));
        }
    }

    source::SourceOptions m_source;
    RecordingOptions m_recordingOptions;
    source::StopConditions m_limits;
    QString m_output;
    SiteOptions m_site;
    MessagesOption m_messages;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeCaptureCommand()
{
    return std::make_unique<CaptureCommand>();
}

} // namespace arcscope::cli
