// arcscope-cli read

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/platform.h"
#include "app/cli/record_printer.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/trace/file.h"
#include "core/trace/trace_reader.h"
#include "core/trace/trace_writer.h"

#include <QJsonArray>

namespace arcscope::cli {

namespace {

class ReadCommand : public Command {
public:
    const char* name() const override { return "read"; }
    QString description() const override { return Tr::tr("Print or convert a pcap or pcapng trace"); }

    void declare(Options& options) override
    {
        options.operand("FILE", Tr::tr("The trace, gzipped or not; - is standard input"), m_input);
        options.values("-e,--field", "FIELD",
                       Tr::tr("Print this field instead of a summary; may be repeated"),
                       [&](const QString& text) { m_fields.push_back(decode::parseField(text)); });
        options.value("--format", "FORMAT", Tr::tr("text (the default), csv or jsonl"),
                      [&](const QString& text) {
                          m_format = TextFormat(typed::choice(text, {"text", "csv", "jsonl", "json"}));
                      });
        options.value("-w,--write", "FILE",
                      Tr::tr("Save as .pcapng (everything) or .pcap (packets only); - is standard output"),
                      [&](const QString& text) { m_output = text; });
        options.value("--link-type", "7|129", Tr::tr("The packets' layout, whatever the file says"),
                      [&](const QString& text) { m_linkType = trace::parseArcnetLinkType(text); });
        options.json(m_json);
    }

    ExitStatus run() override
    {
        checkOptions();
        // Ctrl-C is how a pipe's reading ends, and what came until then is to be kept.
        std::optional<StopSignals> stopSignals;
        if (trace::File::isStream(m_input, trace::File::Access::Read))
            stopSignals.emplace();
        trace::TraceReader reader(
            m_input,
            {m_linkType, stopSignals ? stopSignals->token() : std::stop_token(), [this] { flush(); }});
        if (!m_output.isEmpty())
            m_writer.emplace(m_output, trace::formatOfName(m_output), QStringList{m_input});
        if (!m_writer || m_format || !m_fields.empty())
            m_printer.emplace(m_format.value_or(m_json ? TextFormat::Json : TextFormat::Text), m_fields);

        while (const trace::Record* record = reader.next()) {
            if (!std::exchange(m_relabelled, reader.report().relabelled) && m_relabelled)
                warn(trace::ReadReport{.relabelled = true}.notes().first() + ' '
                     + Tr::tr("To prevent that, add --link-type 7."));
            ++(record->isEvent() ? m_events : m_packets);
            if (m_writer)
                m_writer->write(*record);
            withPrinter([&] { m_printer->add(*record); });
        }
        finish(reader.report());
        return reader.report().damage.isEmpty() ? ExitStatus::Done : ExitStatus::BadNews;
    }

private:
    void checkOptions() const
    {
        if (m_json && (m_format == TextFormat::Text || m_format == TextFormat::Csv))
            throw Error(Error::Kind::Input, Tr::tr("--json and --format ask for different output."));
        trace::checkTraceName(m_output);
        if (m_output == "-")
            claimOutputForTrace(m_json || m_format || !m_fields.empty());
    }

    // When `head` has seen enough of the printout, a file that is being saved must still be completed.
    template <class Action>
    void withPrinter(Action action)
    {
        try {
            if (m_printer)
                action();
        } catch (const trace::PipeClosed&) {
            if (!m_writer)
                throw;
            m_printer.reset();
        }
    }

    void flush()
    {
        withPrinter([&] { m_printer->flush(); });
        if (m_writer && m_writer->written() > 0)
            m_writer->flush();
    }

    void finish(trace::ReadReport report)
    {
        if (m_writer)
            m_writer->commit();
        const QJsonObject totals{{"packets", qint64(m_packets)},
                                 {"events", qint64(m_events)},
                                 {"complete", report.damage.isEmpty()},
                                 {"notes", QJsonArray::fromStringList(report.notes())}};
        if (m_printer)
            m_printer->finish(totals);
        else if (m_json)
            printJson(totals);

        report.relabelled = false; // said at the start
        for (const QString& note : report.notes())
            warn(note);
        if (m_writer && m_writer->written() < m_packets + m_events)
            warn(Tr::tr("A .pcap holds packets only, so the events were left out. A .pcapng keeps them."));
    }

    QString m_input;
    QString m_output;
    std::vector<decode::Field> m_fields;
    std::optional<TextFormat> m_format;
    std::optional<trace::LinkType> m_linkType;
    bool m_json = false;

    std::optional<trace::TraceWriter> m_writer;
    std::optional<RecordPrinter> m_printer;
    std::uint64_t m_packets = 0;
    std::uint64_t m_events = 0;
    bool m_relabelled = false;
};

} // namespace

std::unique_ptr<Command> makeReadCommand()
{
    return std::make_unique<ReadCommand>();
}

} // namespace arcscope::cli
