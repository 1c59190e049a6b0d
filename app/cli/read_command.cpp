// arcscope-cli read

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/trace_input.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/output/record_printer.h"
#include "core/platform/file.h"
#include "core/platform/standard_streams.h"
#include "core/trace/trace_writer.h"

#include <QJsonArray>

namespace arcscope::cli {

namespace {

using output::RecordPrinter;
using output::TextFormat;

class ReadCommand : public Command {
public:
    const char* name() const override { return "read"; }
    QString description() const override { return Tr::tr("Print, filter or convert a pcap or pcapng trace"); }

    void declare(Options& options) override
    {
        m_input.declare(options);
        options.values("-e,--field", "FIELD",
                       Tr::tr("Print this field instead of a summary; may be repeated"),
                       [&](const QString& text) { m_fields << text; });
        options.value("--format", "FORMAT", Tr::tr("text (the default), csv or jsonl"),
                      [&](const QString& text) {
                          m_format = TextFormat(typed::choice(text, {"text", "csv", "jsonl", "json"}));
                      });
        options.value("-w,--write", "FILE",
                      Tr::tr("Save as .pcapng (everything) or .pcap (packets only); - is standard output"),
                      [&](const QString& text) { m_output = text; });
        options.json(m_json);
    }

    ExitStatus run() override
    {
        checkOptions();
        if (m_output.isEmpty() || m_format || !m_fields.empty())
            m_printer.emplace(m_format.value_or(m_json ? TextFormat::Json : TextFormat::Text), print,
                              output::Columns{.summary = m_fields.empty(), .fields = fields()});
        if (m_printer && !platform::isRegularFile(stdout))
            m_input.hideProgress();
        m_input.open(m_printer ? m_printer->wanted() : decode::FieldSet(), [this] { flush(); });
        if (!m_output.isEmpty())
            m_writer.emplace(m_output, trace::formatOfName(m_output), m_input.files());

        while (const trace::Record* record = m_input.next()) {
            if (m_writer && m_packets + m_events == 0 && !m_input.hidOpeningEvent())
                restateBeforePeriod(*record);
            switch (record->kind()) {
            case trace::RecordKind::Packet: ++m_packets; break;
            case trace::RecordKind::Event: ++m_events; break;
            }
            m_lastTime = record->time;
            if (m_writer)
                m_writer->write(*record);
            withPrinter([&] { m_printer->add(*record, m_input.context()); });
        }
        return finish(m_input.report());
    }

private:
    std::vector<decode::NamedField> fields() const
    {
        std::vector<decode::NamedField> named;
        try {
            for (const QString& name : m_fields)
                named.push_back(decode::NamedField::parse(name, m_input.decodeAs().messages));
        } catch (const Error& error) {
            throw error.at("--field");
        }
        return named;
    }

    void checkOptions() const
    {
        if (m_json && (m_format == TextFormat::Text || m_format == TextFormat::Csv))
            throw Error(Error::Kind::Input, Tr::tr("--json and --format ask for different output."));
        trace::checkTraceName(m_output);

        if (m_output == "-")
            claimOutputForTrace(m_json || m_format || !m_fields.empty());
    }

    // A saved period still says how it was captured, at which rate, and who was on the ring.
    void restateBeforePeriod(const trace::Record& first)
    {
        for (const trace::Event& event : m_input.beforePeriod().restate(first.orderedTime()))
            m_writer->write(first.time, event);
    }

    // When `head` has seen enough of the printout, a file that is being saved must still be completed.
    template <class Action>
    void withPrinter(Action action)
    {
        try {
            if (m_printer)
                action();
        } catch (const platform::PipeClosed&) {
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

    ExitStatus finish(const trace::ReadReport& report)
    {
        // The start of a trace must not pass for the whole, or replace an earlier file.
        if (m_writer && m_input.wasCutShort()
            && !platform::File::isStream(m_output, platform::File::Access::Write) && m_output != "-")
            throw Error(Error::Kind::Disk, Tr::tr("Interrupted, and not saved")).at(m_output);
        if (m_writer) {
            for (const trace::Event& event : m_input.site().names.toEvents())
                m_writer->write(m_lastTime, event);
            m_writer->writeDrops(m_lastTime, report);
            m_writer->commit();
        }
        const QJsonObject totals{{"packets", qint64(m_packets)},
                                 {"events", qint64(m_events)},
                                 {"complete", report.damage.isEmpty()},
                                 {"notes", QJsonArray::fromStringList(report.notes())}};
        if (m_printer)
            m_printer->finish(totals);
        else if (m_json)
            printJson(totals);

        if (m_writer && m_writer->written() < m_packets + m_events)
            warn(Tr::tr("A .pcap holds packets only, so the events were left out. A .pcapng keeps them."));
        if (m_writer && report.drops.total() > 0 && trace::formatOfName(m_output) == trace::FileFormat::Pcap)
            warn(Tr::tr("A .pcap cannot say that packets were dropped, so a diagnosis of it may blame a "
                        "healthy node. A .pcapng can."));
        if (m_writer && m_input.hidOpeningEvent()
            && trace::formatOfName(m_output) == trace::FileFormat::Pcapng) {
            warn(
                Tr::tr("The filter left out the events that say how the capture was made, and whether it was "
                       "emulated. To keep events, end the filter with: or event"));
        }
        return m_input.finish();
    }

    TraceInput m_input;
    QString m_output;
    QStringList m_fields;
    std::optional<TextFormat> m_format;
    bool m_json = false;

    std::optional<trace::TraceWriter> m_writer;
    std::optional<RecordPrinter> m_printer;
    Timestamp m_lastTime;
    std::uint64_t m_packets = 0;
    std::uint64_t m_events = 0;
};

} // namespace

std::unique_ptr<Command> makeReadCommand()
{
    return std::make_unique<ReadCommand>();
}

} // namespace arcscope::cli
