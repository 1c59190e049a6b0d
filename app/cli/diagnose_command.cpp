// arcscope-cli diagnose

#include "app/cli/capture_runner.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/device_options.h"
#include "app/cli/diagnosis_printer.h"
#include "app/cli/recording_options.h"
#include "app/cli/report_options.h"
#include "app/cli/threshold_option.h"
#include "app/cli/trace_input.h"
#include "core/analysis/analysis.h"
#include "core/analysis/report/html_report.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/site/annotations.h"
#include "core/site/site_folder.h"
#include "core/trace/trace_writer.h"
#include "device/commands/probe_command.h"
#include "device/controller/adapter.h"
#include "device/providers/providers.h"

namespace arcscope::cli {

namespace {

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
        declareDeviceOptions(options, m_source);
        options.value("--duration", "TIME", Tr::tr("Watch a device for this long: 90s, 2min, 8h"),
                      [&](const QString& text) { m_duration = typed::duration(text); });
        options.flag("--probe", Tr::tr("In join mode, send a BACnet Who-Is, and read each node's name"),
                     m_probe);
        options.value("-w,--write", "FILE", Tr::tr("Also record what the device observes, as a pcapng"),
                      [&](const QString& text) { m_output = text; });
        m_recordingOptions.declare(options);
        options.value("--baseline", "FILE", Tr::tr("A trace of the nodes that should be there"),
                      [&](const QString& text) { m_baseline = text; });
        m_report.declare(options);
        m_report.declareSections(options);
        m_thresholds.declare(options);
        options.json(m_json);
    }

    ExitStatus run() override
    {
        const bool live = m_input.paths().isEmpty();
        live ? checkLiveOptions() : checkFileOptions();
        m_report.check(inputs(), m_output);
        if (!live)
            readAnnotations();
        analysis::Knowledge knowledge{m_annotations.names};
        knowledge.names.merge(m_input.site().names);
        if (!m_baseline.isEmpty())
            knowledge.baseline = analysis::loadBaseline(m_baseline);
        else if (m_input.site().site)
            knowledge.baseline = m_input.site().site->baseline;

        const ExitStatus status = live ? watch() : readTrace();
        analysis::Diagnosis diagnosis = m_analysis->diagnose(knowledge);
        if (!live)
            diagnosis.limits << m_input.report().limits();

        // The report comes first, so that a reader of the output who leaves early does not cost it.
        attempt([&] { writeReport(diagnosis); });
        m_json ? printJson(toJson(diagnosis)) : printDiagnosis(diagnosis);
        if (m_failure)
            std::rethrow_exception(m_failure);
        return diagnosis.verdict == analysis::Verdict::Failing ? ExitStatus::BadNews : status;
    }

private:
    void checkFileOptions() const
    {
        if (!m_source.device.isEmpty() || m_source.mode || m_source.id || m_duration || m_probe
            || !m_output.isEmpty() || m_recordingOptions.isGiven()) {
            throw Error(Error::Kind::Input,
                        Tr::tr("-d, --mode, --id, --duration, --probe, -w and its options are for a device, "
                               "and not for a file."),
                        Tr::tr("Specify either a file, or a device and a duration."));
        }
    }

    void checkLiveOptions()
    {
        if (m_source.device.isEmpty())
            m_source.device = source::SourceOptions().device;
        if (!m_duration && !providers::providerOf(m_source).endsByItself()) {
            throw Error(Error::Kind::Input,
                        Tr::tr("Specify a trace to diagnose, or a device and --duration."),
                        Tr::tr("For example: diagnose -d emu --fast --duration 2min"));
        }
        if (m_input.hasPeriod())
            throw Error(Error::Kind::Input, Tr::tr("--from and --to are for a file, and not for a device."),
                        Tr::tr("Record with -w, and then diagnose that file."));
        if (m_probe)
            providers::require(m_source, {.canSend = true});
        if (m_output.isEmpty() && m_recordingOptions.isGiven())
            throw Error(
                Error::Kind::Input,
                Tr::tr("Rotation and triggers need -w FILE. The diagnosis always takes every packet."));
        if (m_output.isEmpty())
            return;
        if (m_output == "-")
            claimOutputForTrace(true);
        trace::checkTraceName(m_output);
        if (trace::formatOfName(m_output) != trace::FileFormat::Pcapng)
            throw Error(Error::Kind::Input, Tr::tr("A .pcap would lose the events that a diagnosis needs."),
                        Tr::tr("Write a .pcapng."));
        trace::checkOutput(m_output, trace::Content::Trace, inputs());
    }

    trace::InputFiles inputs() const
    {
        trace::InputFiles files = m_input.files().add(trace::InputFiles::Role::Trace, m_baseline);
        return m_source.device.isEmpty() ? files : files.add(providers::inputsOf(m_source));
    }

    // With a site, the result is the window's.
    void readAnnotations()
    {
        const QString path = m_input.paths().first();
        if (m_input.site().site && m_input.paths().size() == 1)
            m_annotations = site::loadAnnotations(path);
        if (const QString folder = site::siteOfVisit(path); !folder.isEmpty() && !m_input.site().site)
            warn(Tr::tr("This recording is a visit of the site %1. Its names and settings apply only with "
                        "--site.")
                     .arg(folder));
    }

    ExitStatus readTrace()
    {
        trace::Insertions markers(eventsOf(m_annotations.markers));
        decode::Decoder markerDecoder;
        m_input.sampleOptions() = {{m_source.channel, m_source.rate}, m_source.sampleRate};
        m_input.readAll(
            [this](const measure::Period& period) {
                m_analysis.emplace(m_thresholds.over(m_input.site().site),
                                   measure::Scope{.rate = m_source.rate, .period = period});
            },
            [&](const decode::Decoded& decoded, bool /*matches*/) {
                markers.before(decoded.record, [&](const trace::Record& marker) {
                    m_analysis->add(markerDecoder.decode(marker));
                });
                m_analysis->add(decoded);
            });
        m_analysis->setUnplacedDrops(m_input.report().drops.unplaced());
        return m_input.finish();
    }

    ExitStatus watch()
    {
        m_analysis.emplace(m_thresholds.over(m_input.site().site), measure::Scope(), m_input.decodeAs());

        // A dead line is what is to be diagnosed, and no reason to give up.
        m_source.waitForLine = m_source.waitForToken = true;
        const recording::Plan plan = m_recordingOptions.plan(true, m_input.site().names, m_input.decodeAs());
        source::CaptureSetup setup{.plan = plan, .limits = {m_duration}, .observer = &*m_analysis};
        if (!m_output.isEmpty())
            setup.destination = source::ToPath{m_output};
        if (plan.rotation.isOn())
            warnOfEarlierFiles(m_output);

        CaptureRunner runner(m_source, std::move(setup));
        source::CaptureJob& job = runner.job();
        for (const trace::Event& event : m_input.site().names.toEvents())
            job.acquisition().record(event);
        if (m_probe)
            job.acquisition().submit(probing(job.acquisition(), *m_duration));
        runner.run([&] { return timeLeft(job); });

        if (!job.counts().began) {
            runner.throwErrors();
            throw Error(Error::Kind::Device, Tr::tr("The capture ended before anything was observed."));
        }
        attempt([&] { runner.throwErrors(); });
        if (m_probe && !m_probed)
            warn(Tr::tr(
                "The probe did not finish. It needs a working ring, and at a slow rate up to a minute."));
        return runner.checkInput();
    }

    QString timeLeft(source::CaptureJob& job) const
    {
        const std::optional<Timestamp> began = job.counts().began;
        if (!began || !m_duration)
            return {};
        const Duration left =
            std::chrono::ceil<std::chrono::seconds>(*began + *m_duration - job.acquisition().now());
        return Tr::tr("Watching for another %1. Ctrl-C ends it sooner").arg(describe(left));
    }

    // An unplug ends the command, so it is given again for the time that is left.
    commands::Command probing(source::Acquisition& acquisition, Duration length)
    {
        const auto again = [this, &acquisition, length, given = acquisition.now()](const Error& error) {
            if (dynamic_cast<const controller::AdapterError*>(&error))
                acquisition.submit(probing(acquisition, length - (acquisition.now() - given)));
        };
        return commands::probeCommand(
            length, [this] { m_probed = true; }, again);
    }

    void writeReport(const analysis::Diagnosis& diagnosis) const
    {
        if (!m_report.isWanted())
            return;
        analysis::ReportDetails details =
            m_report.details(m_input.site(), m_input.paths().value(0, m_output));
        details.remarks = m_annotations.remarks;
        m_report.write(htmlReport(diagnosis, details), inputs());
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
    source::SourceOptions m_source{.device = {}};
    std::optional<Duration> m_duration;
    bool m_probe = false;
    QString m_output;
    RecordingOptions m_recordingOptions;
    QString m_baseline;
    ReportOptions m_report;
    ThresholdOption m_thresholds;
    bool m_json = false;

    std::optional<analysis::Analysis> m_analysis;
    site::Annotations m_annotations;
    bool m_probed = false;
    std::exception_ptr m_failure;
};

} // namespace

std::unique_ptr<Command> makeDiagnoseCommand()
{
    return std::make_unique<DiagnoseCommand>();
}

} // namespace arcscope::cli
