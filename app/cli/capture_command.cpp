// arcscope-cli capture

#include "app/cli/acquisition_runner.h"
#include "app/cli/capture_tally.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/device_options.h"
#include "app/cli/names_option.h"
#include "app/cli/recording_options.h"
#include "app/desktop/desktop.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/decode/context_tracker.h"
#include "core/output/record_printer.h"
#include "core/recording/block_stage.h"
#include "core/trace/file.h"
#include "core/trace/file_set.h"
#include "core/trace/trace_writer.h"

#include <QFileInfo>

namespace arcscope::cli {

namespace {

using output::RecordPrinter;
using output::TextFormat;

// Printing takes the place of the recorder's file, and so shares its queue and its count of losses.
class PrintingOutput : public recording::BlockStage {
public:
    explicit PrintingOutput(RecordPrinter& printer)
        : m_printer(printer)
        , m_contexts(printer.wanted())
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

void tellNewsOf(recording::Recording& recording)
{
    for (const recording::News& news : recording.takeNews())
        (news.kind == recording::News::Kind::Trouble ? warn : tell)(news.text);
}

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
        m_names.declare(options);
        m_recordingOptions.declare(options);
        options.json(m_json);
    }

    ExitStatus run() override
    {
        const recording::Plan plan =
            m_recordingOptions.plan(!m_output.isEmpty() && m_output != "-", m_names.names);
        checkOutput();
        m_names.protectFrom(m_output);
        if (plan.rotation.isOn())
            warnOfEarlierFiles();
        AcquisitionRunner runner(m_attach);
        for (const trace::Event& event : m_names.names.toEvents())
            runner.acquisition().record(event);
        RecordPrinter printer(m_json ? TextFormat::Json : TextFormat::Text, print);
        const bool fast = m_attach.outrunsTheClock();
        const recording::Circumstances circumstances{.whenBehind = fast ? trace::WhenBehind::Wait
                                                                        : trace::WhenBehind::CountLoss,
                                                     .duration = m_limits.duration,
                                                     .stopCapture = [&] { runner.acquisition().stop(); },
                                                     .now = [&] { return runner.acquisition().now(); }};
        recording::Recording recording = m_output.isEmpty()
            ? recording::Recording(std::make_unique<PrintingOutput>(printer), plan, circumstances)
            : recording::Recording(m_output, plan, circumstances);
        CaptureTally tally(recording, plan);

        std::optional<desktop::KeepAwake> awake;
        if (plan.needsPcAwake(m_attach.isEmulated()) && !fast && !awake.emplace().problem().isEmpty())
            tell(awake->problem());

        std::exception_ptr failure;
        try {
            runner.run([&] { runner.acquisition().run(tally, m_limits); },
                       [&] {
                           tellNewsOf(recording);
                           return m_output.isEmpty() || tally.empty() ? QString() : tally.describe();
                       });
        } catch (const Error&) {
            if (tally.empty())
                throw;
            failure = std::current_exception(); // what was captured until then is still reported
        }
        {
            const auto tellTheRest = qScopeGuard([&] { tellNewsOf(recording); });
            recording.recorder().finish();
        }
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

    void warnOfEarlierFiles() const
    {
        if (!trace::partsOf(m_output).isEmpty())
            warn(
                Tr::tr("The earlier files of %1 stay, and do not count towards --ring-files.").arg(m_output));
        if (QFileInfo(m_output).isFile())
            warn(Tr::tr("%1 is an older file and stays. To read the new ones, name them instead.")
                     .arg(m_output));
    }

    acquisition::AttachOptions m_attach;
    RecordingOptions m_recordingOptions;
    acquisition::StopConditions m_limits;
    QString m_output;
    NamesOption m_names;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeCaptureCommand()
{
    return std::make_unique<CaptureCommand>();
}

} // namespace arcscope::cli
