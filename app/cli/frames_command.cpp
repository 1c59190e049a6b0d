// arcscope-cli frames

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/frame_printer.h"
#include "app/cli/sample_options.h"
#include "core/base/tr.h"
#include "core/platform/signals.h"
#include "core/platform/standard_streams.h"

namespace arcscope::cli {

namespace {

class FramesCommand : public Command, private line::LineListener {
public:
    const char* name() const override { return "frames"; }
    QString description() const override { return Tr::tr("Print every frame in a logic analyzer's samples"); }

    void declare(Options& options) override
    {
        options.operand("SAMPLES", Tr::tr("A sigrok, VCD, Saleae or oscilloscope file; - is standard input"),
                        m_path);
        declareSampleOptions(options, m_options);
        options.json(m_json);
    }

    ExitStatus run() override
    {
        const platform::StopSignals stopSignals;
        const std::stop_token stop = stopSignals.token();
        const auto file = std::make_shared<platform::File>(m_path, platform::File::Access::Read);
        const line::SampleFile samples(std::make_unique<trace::FileSource>(file), file, m_options.sampleRate,
                                       stop);
        if (!samples.reader())
            throw notSamples(*file, stop);

        line::LineDecoder decoder(samples.reader()->info(), m_options.choice, *this);
        const std::optional<Error> damage = decodeAll(samples, decoder, !file->isRegular(), stop);
        if (m_json)
            printTotals(decoder);

        const bool isPart = damage || (stop.stop_requested() && file->isRegular());
        if (isPart)
            warn(damage ? damage->text()
                        : Tr::tr("Reading was stopped, so this is only the start of the file."));
        if (damage && decoder.length() == 0ns)
            return ExitStatus::BadInput;
        if (!decoder.coding())
            warn(line::noArcnetIn(file->name(), decoder).text());
        if (decoder.isUndersampled())
            warn(line::describeUndersampling());
        return decoder.coding() && !isPart ? ExitStatus::Done : ExitStatus::BadNews;
    }

private:
    static Error notSamples(const platform::File& file, const std::stop_token& stop)
    {
        if (stop.stop_requested() || (file.isRegular() && file.size() == 0))
            return {Error::Kind::Input, Tr::tr("%1 is empty.").arg(file.name())};
        return {Error::Kind::Input,
                Tr::tr("%1 holds no samples in a format that Arcscope knows.").arg(file.name()),
                Tr::tr("For raw samples, add --sample-rate. For a trace, use the command read.")};
    }

    // Gives what ended the reading early.
    std::optional<Error> decodeAll(const line::SampleFile& samples, line::LineDecoder& decoder, bool isPipe,
                                   const std::stop_token& stop)
    {
        const bool showsProgress = m_json || platform::isRegularFile(stdout);
        auto progressDue = std::chrono::steady_clock::now() + 250ms;
        std::optional<Error> damage;
        try {
            while (line::Stretch* stretch = samples.reader()->next(stop)) {
                decoder.add(*stretch);
                if (isPipe)
                    m_printer.flush();
                if (const auto now = std::chrono::steady_clock::now();
                    now >= progressDue && showsProgress && samples.progress()) {
                    progressDue = now + 250ms;
                    showProgress(
                        Tr::tr("%1: %2 %").arg(Tr::tr("Reading")).arg(int(100 * *samples.progress())));
                }
            }
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::Input)
                throw;
            damage = error;
        }
        decoder.finish();
        showProgress({});
        m_printer.flush();
        return damage;
    }

    void sawFrame(const line::Frame& frame) override
    {
        if (frame.cut == line::Cut::ByRecording)
            return;
        const bool isCounted =
            frame.isIntact() || frame.kind == line::FrameKind::Packet || frame.kind == line::FrameKind::Burst;
        m_kinds[std::size_t(frame.kind)] += isCounted ? 1 : 0;
        ++m_statuses[std::size_t(frame.status)];
        if (!m_json)
            m_printer.add({frame.start, frame.end, frame.sender, frame.kind, frame.destination, frame.length,
                           keyword(frame.status)});
    }

    void printTotals(const line::LineDecoder& decoder) const
    {
        using enum line::FrameStatus;
        const line::SampleInfo& info = decoder.info();
        const std::optional<line::Coding>& coding = decoder.coding();
        const std::optional<line::CrcVariant>& crc = decoder.crc().variant();
        QJsonObject totals{
            {"format", info.format},
            {"sample_rate", info.sampleRate ? QJsonValue(*info.sampleRate) : QJsonValue()},
            {"channels", info.channels.size()},
            {"seconds", info.ticksPerSecond > 0 ? QJsonValue(toSeconds(decoder.length())) : QJsonValue()},
            {"channel", coding ? QJsonValue(coding->channel) : QJsonValue()},
            {"rate", coding ? QJsonValue(bitsPerSecond(coding->rate)) : QJsonValue()},
            {"signalling", coding ? QJsonValue(keyword(coding->signalling())) : QJsonValue()},
            {"pulses", coding ? QJsonValue(keyword(coding->pulses)) : QJsonValue()},
            {"unverified", m_statuses[std::size_t(Unverified)]},
            {"bad_crc", m_statuses[std::size_t(BadCrc)]},
            {"damaged", m_statuses[std::size_t(Damaged)]},
            {"glitches", qint64(decoder.glitches())},
            {"crc", crc ? QJsonValue(keyword(*crc)) : QJsonValue()},
            {"emulated", info.emulated}};
        for (std::size_t kind = 0; kind <= std::size_t(line::FrameKind::Burst); ++kind)
            totals[arcnet::frameKindWords[kind]] = m_kinds[kind];
        printJson(totals);
    }

    QString m_path;
    line::SampleOptions m_options;
    bool m_json = false;

    FramePrinter m_printer;
    std::array<qint64, arcnet::frameKindWords.size()> m_kinds{};
    std::array<qint64, arcnet::frameStatusWords.size()> m_statuses{};
};

} // namespace

std::unique_ptr<Command> makeFramesCommand()
{
    return std::make_unique<FramesCommand>();
}

} // namespace arcscope::cli
