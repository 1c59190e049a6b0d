// arcscope-cli diagnose

#include "app/cli/acquisition_runner.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/device_options.h"
#include "app/cli/diagnosis_printer.h"
#include "app/cli/trace_input.h"
#include "app/desktop/desktop.h"
#include "core/analysis/analysis.h"
#include "core/analysis/report/html_report.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/trace/atomic_file.h"
#include "core/trace/file_set.h"
#include "core/trace/recorder.h"
#include "core/trace/trace_writer.h"
#include "device/acquisition/probe_order.h"
#include "device/usb22/driver.h"

#include <QFileInfo>

namespace arcscope::cli {

namespace {

// Passes a live capture to the analysis, and to a file if one is wanted.
class AnalysingSink final : public trace::RecordSink {
public:
    AnalysingSink(analysis::Analysis& analysis, trace::RecordSink* recorder)
        : m_analysis(analysis)
        , m_recorder(recorder)
    {
    }

    void addPacket(Timestamp time, arcnet::NodeId source, arcnet::NodeId destination, ByteView data) override
    {
        m_analysis.addPacket(time, source, destination, data);
        if (m_recorder)
            m_recorder->addPacket(time, source, destination, data);
    }

    void addEvent(Timestamp time, const trace::Event& event) override
    {
        if (start.load() == Timestamp())
            start = time;
        m_analysis.addEvent(time, event);
        if (m_recorder)
            m_recorder->addEvent(time, event);
    }

    std::atomic<Timestamp> start; // zero until the capture has begun

private:
    analysis::Analysis& m_analysis;
    trace::RecordSink* m_recorder;
};

class DiagnoseCommand : public Command {
public:
    const char* name() const override { return "diagnose"; }
    QString description() const override
    {
        return Tr::tr("Say what is wrong with a network, from a trace or live");
    }

    void declare(Options& options) override
    {
        m_input.declareFile(options);
        options.makeOptional("FILE");
        declareDeviceOptions(options, m_attach);
        options.value("--duration", "TIME", Tr::tr("Watch a device for this long: 90s, 2min, 8h"),
                      [&](const QString& text) { m_duration = typed::duration(text); });
        options.flag("--probe", Tr::tr("In join mode, send a BACnet Who-Is, and read each node's name"),
                     m_probe);
        options.value("-w,--write", "FILE", Tr::tr("Also record what the device observes, as a pcapng"),
                      [&](const QString& text) { m_output = text; });
        options.value("--baseline", "FILE", Tr::tr("A trace of the nodes that should be there"),
                      [&](const QString& text) { m_baseline = text; });
        options.value("--report", "FILE.html", Tr::tr("Also write a report, as one self-contained file"),
                      [&](const QString& text) { m_report = text; });
        options.values("--threshold", "NAME=VALUE", thresholdHelp(),
                       [&](const QString& text) { applyThreshold(m_thresholds, text); });
        options.json(m_json);
    }

    ExitStatus run() override
    {
        const bool live = m_input.paths().isEmpty();
        live ? checkLiveOptions() : checkFileOptions();
        checkReport();
        analysis::Knowledge knowledge{m_input.names().names};
        if (!m_baseline.isEmpty())
            knowledge.baseline = analysis::loadBaseline(m_baseline);

        analysis::Analysis analysis(m_thresholds, live ? std::nullopt : m_attach.rate);
        const ExitStatus status = live ? watch(analysis) : readTrace(analysis);
        analysis::Diagnosis diagnosis = analysis.diagnose(knowledge);
        if (!live && !m_input.report().damage.isEmpty())
            diagnosis.limits << m_input.report().damage;

        // The report comes first, so that a reader of the output who leaves early does not cost it.
        attempt([&] { writeReport(diagnosis); });
        m_json ? printJson(toJson(diagnosis)) : printDiagnosis(diagnosis);
        if (m_failure)
            std::rethrow_exception(m_failure);
        return diagnosis.verdict == analysis::Verdict::Failing ? ExitStatus::BadNews : status;
    }

private:
    static QString thresholdHelp()
    {
        QString help = Tr::tr("Change a threshold; may be repeated. The defaults:");
        for (const analysis::ThresholdInfo& info : analysis::thresholdTable())
            help += QString("\n%1=%2: %3").arg(info.key, info.valueIn({}), info.label());
        return help;
    }

    void checkFileOptions() const
    {
        if (!m_attach.device.isEmpty() || m_attach.mode || m_attach.id || m_duration || m_probe
            || !m_output.isEmpty()) {
            throw Error(
                Error::Kind::Input,
                Tr::tr("-d, --mode, --id, --duration, --probe and -w are for a device, and not for a file."),
                Tr::tr("Give either a file, or a device and a duration."));
        }
    }

    void checkLiveOptions()
    {
        if (!m_duration) {
            throw Error(Error::Kind::Input, Tr::tr("Give a trace to diagnose, or a device and --duration."),
                        Tr::tr("For example: diagnose -d emu --fast --duration 2min"));
        }
        if (m_attach.device.isEmpty())
            m_attach.device = acquisition::AttachOptions().device;
        if (m_probe && m_attach.chosenMode() != acquisition::Mode::Join)
            throw Error(Error::Kind::Input, Tr::tr("--probe sends packets, so it needs --mode join."));
        if (m_output.isEmpty())
            return;
        if (m_output == "-")
            claimOutputForTrace(true);
        trace::checkTraceName(m_output);
        if (trace::formatOfName(m_output) != trace::FileFormat::Pcapng)
            throw Error(Error::Kind::Input, Tr::tr("A .pcap would lose the events that a diagnosis needs."),
                        Tr::tr("Write a .pcapng."));
        for (const QString& input : inputs()) {
            if (trace::File::isSame(m_output, input))
                throw Error(Error::Kind::Input, Tr::tr("%1 is also an input.").arg(m_output),
                            Tr::tr("Choose another name."));
        }
    }

    // A report that cannot be written must not come to light only after hours of watching.
    void checkReport() const
    {
        if (m_report.isEmpty())
            return;
        const QString suffix = QFileInfo(m_report).suffix().toLower();
        if (m_report == "-" || QStringList{"pdf", "pcap", "pcapng", "cap", "csv", "json"}.contains(suffix)
            || (!m_output.isEmpty()
                && QFileInfo(m_report).absoluteFilePath() == QFileInfo(m_output).absoluteFilePath())) {
            throw Error(
                Error::Kind::Input, Tr::tr("The report is an HTML file, and cannot be %1.").arg(m_report),
                Tr::tr("Give it a name of its own that ends in .html. The window can also save it as PDF."));
        }
        if (!trace::File::isStream(m_report, trace::File::Access::Write))
            const trace::AtomicFile trial(m_report, inputs());
    }

    QStringList inputs() const
    {
        QStringList paths{m_baseline, m_input.names().path,
                          m_attach.isEmulated() ? m_attach.device.section(':', 1) : QString()};
        paths.removeAll(QString());
        return paths + trace::filesOf(m_input.paths());
    }

    ExitStatus readTrace(analysis::Analysis& analysis)
    {
        m_input.open({});
        while (const trace::Record* record = m_input.next())
            analysis.add(*record);
        return m_input.finish();
    }

    ExitStatus watch(analysis::Analysis& analysis)
    {
        // A dead line is what is to be diagnosed, and no reason to give up.
        m_attach.waitForLine = m_attach.waitForToken = true;
        AcquisitionRunner runner(m_attach);
        acquisition::Acquisition& acquisition = runner.acquisition();
        std::optional<trace::Recorder> recorder;
        if (!m_output.isEmpty()) {
            const bool waits = m_attach.outrunsTheClock();
            recorder.emplace(
                m_output,
                trace::RecorderOptions{waits ? trace::WhenBehind::Wait : trace::WhenBehind::CountLoss});
        }
        for (const trace::Event& event : m_input.names().names.toEvents())
            acquisition.record(event);
        if (m_probe)
            acquisition.submit(probing(acquisition, *m_duration));

        std::optional<desktop::KeepAwake> awake;
        if (!m_attach.isEmulated() && !awake.emplace().problem().isEmpty())
            tell(awake->problem());

        AnalysingSink sink(analysis, recorder ? &*recorder : nullptr);
        const auto progress = [&] {
            const Timestamp start = sink.start;
            const Duration left =
                std::chrono::ceil<std::chrono::seconds>(start + *m_duration - acquisition.now());
            return start == Timestamp()
                ? QString()
                : Tr::tr("Watching for another %1. Ctrl-C ends it sooner").arg(describe(left));
        };
        attempt([&] { runner.run([&] { acquisition.run(sink, {m_duration}); }, progress); });
        if (sink.start.load() == Timestamp() && m_failure)
            std::rethrow_exception(m_failure);
        if (sink.start.load() == Timestamp())
            throw Error(Error::Kind::Device, Tr::tr("Interrupted before anything was observed."));
        if (recorder)
            attempt([&] { recorder->finish(); });
        if (m_probe && !m_probed)
            warn(Tr::tr(
                "The probe did not finish. It needs a working ring, and at a slow rate up to a minute."));
        return ExitStatus::Done;
    }

    // An unplug ends the order, so it is given again for the time that is left.
    acquisition::Order probing(acquisition::Acquisition& acquisition, Duration length)
    {
        const auto again = [this, &acquisition, length, given = acquisition.now()](const Error& error) {
            if (dynamic_cast<const usb22::AdapterError*>(&error))
                acquisition.submit(probing(acquisition, length - (acquisition.now() - given)));
        };
        return acquisition::probeOrder(
            length, [this] { m_probed = true; }, again);
    }

    void writeReport(const analysis::Diagnosis& diagnosis) const
    {
        if (m_report.isEmpty())
            return;
        const QString trace = m_input.paths().value(0, m_output);
        trace::AtomicFile file(m_report, inputs());
        file.write(
            viewOf(htmlReport(diagnosis, trace == "-" ? QString() : QFileInfo(trace).fileName()).toUtf8()));
        file.commit();
    }

    // What was observed until a failure is still diagnosed. The first failure is reported afterwards.
    void attempt(const std::function<void()>& step)
    {
        try {
            step();
        } catch (const Error&) {
            m_failure = m_failure ? m_failure : std::current_exception();
        }
    }

    TraceInput m_input;
    acquisition::AttachOptions m_attach{.device = {}};
    std::optional<Duration> m_duration;
    bool m_probe = false;
    QString m_output;
    QString m_baseline;
    QString m_report;
    analysis::Thresholds m_thresholds;
    bool m_json = false;

    bool m_probed = false;
    std::exception_ptr m_failure;
};

} // namespace

std::unique_ptr<Command> makeDiagnoseCommand()
{
    return std::make_unique<DiagnoseCommand>();
}

} // namespace arcscope::cli
