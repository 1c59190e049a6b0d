// arcscope-cli stats

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/text_table.h"
#include "app/cli/trace_input.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/statistics/statistics.h"

namespace arcscope::cli {

namespace {

using statistics::Table;

class StatsCommand : public Command {
public:
    const char* name() const override { return "stats"; }
    QString description() const override
    {
        return Tr::tr("Count a trace's packets by node, protocol and service");
    }

    void declare(Options& options) override
    {
        m_input.declare(options, Tr::tr("The line's data rate, for the load, where the trace states none"));
        options.value(
            "--top", "N", Tr::tr("Print the N largest rows of each table: 20 by default, and 0 for all"),
            [&](const QString& text) { m_maxRows = std::size_t(typed::integer(text, 0, 1'000'000)); });
        options.json(m_json);
    }

    ExitStatus run() override
    {
        std::optional<statistics::Statistics> counted;
        m_input.readAll(
            [&](const measure::Period& period) {
                counted.emplace(measure::Scope{m_input.sampleOptions().choice.rate, true, period});
            },
            [&](const decode::Decoded& decoded, bool matches) {
                if (matches)
                    counted->add(decoded);
                else
                    counted->passOver(decoded);
            });
        counted->setUnplacedDrops(m_input.report().drops.unplaced());
        counted->mergeNames(m_input.site().names);
        m_json ? printAsJson(*counted) : printAsText(*counted);
        return m_input.finish();
    }

private:
    void printAsJson(const statistics::Statistics& counted) const
    {
        QJsonObject all{{"complete", m_input.report().damage.isEmpty()},
                        {"notes", QJsonArray::fromStringList(m_input.report().notes())}};
        insertPeriod(all, counted.meter().observation());
        const statistics::StreamList streams = counted.streams();
        for (const statistics::Figure& figure : counted.figures(streams))
            all.insert(figure.column.key, figure.value.toJson());
        for (const Table& table : counted.tables())
            all.insert(table.key, table.toJson());
        if (const std::optional<Table> table = counted.lineTable())
            all.insert(table->key, table->toJson());
        all.insert("streams", streams.toJson());
        printJson(all);
    }

    void printAsText(const statistics::Statistics& counted) const
    {
        const statistics::StreamList list = counted.streams();
        const Table totals = statistics::tableOf(counted.figures(list));
        const QStringList titles = alignedColumn(totals, 0), values = alignedColumn(totals, 1);
        for (qsizetype line = 1; line < titles.size(); ++line)
            printLine(titles[line] + "  " + values[line].trimmed());
        if (const measure::Observation& seen = counted.meter().observation(); !seen.period().isWhole())
            printLine(Tr::tr("These figures are for the period from %1 to %2.")
                          .arg(dateText(seen.start()), dateText(seen.end())));
        if (!counted.rate())
            printLine(Tr::tr("The trace does not state its data rate. For the line load, add --rate."));
        for (Table& table : counted.tables())
            printTable(std::move(table), m_maxRows == 0 ? SIZE_MAX : m_maxRows);
        for (Table table : {list.table(), list.lapseTable(list.streams)}) {
            table.names = counted.names();
            // Of too many, the largest streams and the latest lapses are printed.
            table.hasOwnOrder = m_maxRows == 0 || table.rows.size() <= m_maxRows;
            printTable(std::move(table), m_maxRows == 0 ? SIZE_MAX : m_maxRows);
        }
        if (const std::optional<Table> table = counted.lineTable())
            printTable(*table, SIZE_MAX);
    }

    TraceInput m_input;
    std::size_t m_maxRows = 20;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeStatsCommand()
{
    return std::make_unique<StatsCommand>();
}

} // namespace arcscope::cli
