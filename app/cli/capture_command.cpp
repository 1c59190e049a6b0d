// arcscope-cli capture

#include "app/cli/acquisition_runner.h"
#include "app/cli/capture_tally.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/device_options.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/decode/context_tracker.h"
#include "core/output/record_printer.h"
#include "core/trace/file.h"
#include "core/trace/parser.h"
#include "core/trace/trace_writer.h"

namespace arcscope::cli {

namespace {

using output::RecordPrinter;
using output::TextFormat;

// Printing takes the place of the recorder's file, and so shares its queue and its count of losses.
class PrintingOutput : public trace::RecorderOutput {
public:
    explicit PrintingOutput(RecordPrinter& printer)
        : m_printer(printer)
        , m_contexts(printer.wanted())
    {
    }

    void write(ByteView blocks) override
    {
        while (!blocks.empty()) {
            const trace::Step step = m_parser.parse(blocks);
            if (step.kind == trace::Step::Kind::Record)
                m_printer.add(m_parser.record(), m_contexts.follow(m_parser.record()));
            blocks = blocks.subspan(step.size);
        }
        m_printer.flush();
    }

private:
    RecordPrinter& m_printer;
    decode::ContextTracker m_contexts;
    trace::Parser m_parser;
};

class CaptureCommand : public Command {
public:
    const char* name() const override { return "capture"; }
    QString description() const override { return Tr::tr("Capture packets, until Ctrl-C or a limit"); }

    void declare(Options& options) override
    {
        declareDeviceOptions(options, m_attach);
        options.value("-w,--write", "FILE",
                      Tr::tr("Record a pcapng instead of printing; - is standard output"),
                      [&](const QString& text) { m_output = text; });
        options.value("--duration", "TIME", Tr::tr("Stop after this long: 90s, 2min, 8h"),
                      [&](const QString& text) { m_limits.duration = typed::duration(text); });
        options.value("-c,--count", "N", Tr::tr("Stop after this many packets"), [&](const QString& text) {
            m_limits.packets = typed::integer(text, 1, 1'000'000'000'000);
        });
        options.json(m_json);
    }

    ExitStatus run() override
    {
        checkOutput();
        AcquisitionRunner runner(m_attach);
        RecordPrinter printer(m_json ? TextFormat::Json : TextFormat::Text, print);
        const trace::RecorderOptions options{.whenBehind = m_attach.fast && m_attach.isEmulated()
                                                 ? trace::WhenBehind::Wait
                                                 : trace::WhenBehind::CountLoss,
                                             .onEnded = [&] { runner.acquisition().stop(); }};
        trace::Recorder recorder = m_output.isEmpty()
            ? trace::Recorder(std::make_unique<PrintingOutput>(printer), options)
            : trace::Recorder(m_output, options);
        CaptureTally tally(recorder);

        std::exception_ptr failure;
        try {
            runner.run([&] { runner.acquisition().run(tally, m_limits); },
                       [&] { return m_output.isEmpty() || tally.empty() ? QString() : tally.describe(); });
        } catch (const Error&) {
            if (tally.empty())
                throw;
            failure = std::current_exception(); // what was captured until then is still reported
        }
        recorder.finish();
        tell(tally.describe());
        if (m_json && m_output.isEmpty())
            printer.finish(tally.toJson());
        else if (m_json)
            printJson(tally.toJson());
        if (failure)
            std::rethrow_exception(failure);
        return ExitStatus::Done;
    }

private:
    void checkOutput() const
    {
        if (m_output == "-")
            claimOutputForTrace(m_json);
        if (m_attach.isEmulated() && trace::File::isSame(m_output, m_attach.device.section(':', 1)))
            throw Error(Error::Kind::Input, Tr::tr("%1 is the scenario.").arg(m_output),
                        Tr::tr("Choose another name."));
        trace::checkTraceName(m_output);
        if (trace::formatOfName(m_output) == trace::FileFormat::Pcap) {
            warn(Tr::tr(
                     "%1 will be a pcapng, which keeps the events. For tcpdump, convert it with \"read -w\".")
                     .arg(m_output));
        }
    }

    acquisition::AttachOptions m_attach;
    acquisition::StopConditions m_limits;
    QString m_output;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeCaptureCommand()
{
    return std::make_unique<CaptureCommand>();
}

} // namespace arcscope::cli
