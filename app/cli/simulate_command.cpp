// arcscope-cli simulate

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/frame_printer.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/line/files/sample_writer.h"
#include "core/line/sample_rate.h"
#include "core/platform/file_system.h"
#include "device/emulator/tap/line_sampler.h"

namespace arcscope::cli {

namespace {

using emulator::Frame;
using emulator::FrameKind;

class SimulateCommand : public Command {
public:
    const char* name() const override { return "simulate"; }
    QString description() const override { return Tr::tr("Print every frame on an emulated line"); }

    void declare(Options& options) override
    {
        options.operand(
            "SCENARIO",
            Tr::tr("A scenario file, or one of: %1").arg(emulator::builtInScenarioNames().join(", ")),
            m_scenario);
        options.value("--duration", "TIME", Tr::tr("How much emulated time to run, such as 100ms; required"),
                      [&](const QString& text) { m_duration = typed::duration(text); });
        options.value("--samples", "FILE",
                      Tr::tr("Save the line as a logic analyzer would: .sr, .vcd, or raw as .bin or -"),
                      [&](const QString& text) { m_samples = text; });
        options.value("--sample-rate", "RATE",
                      Tr::tr("The sample rate; by default about ten samples per bit"),
                      [&](const QString& text) { m_sampleRate = line::parseSampleRate(text); });
        options.json(m_json);
    }

    ExitStatus run() override
    {
        // As after -d, so that a device's name can be pasted here.
        const bool isDeviceName = m_scenario == "emu" || m_scenario.startsWith("emu:");
        const QString name = isDeviceName ? m_scenario.mid(4) : m_scenario;
        const emulator::Scenario scenario = emulator::findScenario(name);
        if (!m_duration) {
            throw Error(Error::Kind::Input, Tr::tr("An emulated network never ends by itself."),
                        Tr::tr("Specify how long to run it, as in --duration 1s."));
        }
        if (m_sampleRate && m_samples.isEmpty())
            throw Error(Error::Kind::Input, Tr::tr("--sample-rate needs --samples FILE."));
        if (m_samples == "-")
            claimOutputForTrace(m_json);
        if (!m_samples.isEmpty())
            saveSamples(
                scenario,
                trace::InputFiles().add(trace::InputFiles::Role::Scenario, platform::withHomeExpanded(name)));
        if (m_samples != "-") {
            emulator::Network network(scenario);
            m_json ? printTotals(network) : printFrames(network);
        }
        return ExitStatus::Done;
    }

private:
    // A frame is drawn when it is over, so the network runs on until those under way at the end are.
    void saveSamples(const emulator::Scenario& scenario, const trace::InputFiles& inputs) const
    {
        const double rate = m_sampleRate.value_or(emulator::usualSampleRate(scenario.line.rate));
        if (const double needed = line::enoughSamplesPerBit * bitsPerSecond(scenario.line.rate);
            rate < needed)
            warn(Tr::tr("The sample rate is too low: %1 needs at least %2.")
                     .arg(describe(scenario.line.rate), line::describeSampleRate(needed)));
        const auto writer = line::createSampleFile(m_samples, std::llround(rate), inputs);
        emulator::Network network(scenario);
        emulator::LineSampler sampler(network, scenario, rate);
        while (sampler.end() < std::llround(toSeconds(*m_duration) * rate)) {
            sampler.runUntil(network.clock().now() + sampler.bestStep(), Instant(*m_duration));
            writer->write(sampler.edgesOf(0), sampler.end());
        }
        writer->commit();
    }

    void printFrames(emulator::Network& network) const
    {
        FramePrinter printer;
        network.wiring().observe([&](const Frame& frame) {
            printer.add({frame.start.time_since_epoch(), frame.end.time_since_epoch(), frame.sender,
                         frame.kind, frame.destination, frame.data.size()});
        });
        network.clock().runFor(*m_duration);
        printer.flush();
    }

    void printTotals(emulator::Network& network) const
    {
        std::array<qint64, std::size_t(FrameKind::Burst) + 1> counts{};
        qint64 damaged = 0;
        qint64 bytes = 0;
        network.wiring().observe([&](const Frame& frame) {
            ++counts[std::size_t(frame.kind)];
            damaged += frame.damaged && frame.kind != FrameKind::Burst ? 1 : 0;
            bytes += qint64(frame.data.size());
        });
        network.clock().runFor(*m_duration);

        QJsonObject totals{{"seconds", toSeconds(*m_duration)}, {"damaged", damaged}, {"bytes", bytes}};
        qint64 frames = 0;
        for (std::size_t kind = 0; kind < counts.size(); ++kind) {
            totals[keyword(FrameKind(kind))] = counts[kind];
            frames += counts[kind];
        }
        totals["frames"] = frames;
        totals["emulated"] = true;
        printJson(totals);
    }

    QString m_scenario;
    std::optional<Duration> m_duration;
    QString m_samples;
    std::optional<double> m_sampleRate;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeSimulateCommand()
{
    return std::make_unique<SimulateCommand>();
}

} // namespace arcscope::cli
