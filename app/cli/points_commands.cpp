// arcscope-cli points, and arcscope-cli writes

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/points_printer.h"
#include "app/cli/text_table.h"
#include "app/cli/trace_input.h"
#include "core/base/tr.h"
#include "core/output/table_csv.h"
#include "core/points/collector.h"
#include "core/points/json.h"
#include "core/statistics/point_tables.h"

namespace arcscope::cli {

namespace {

// It takes no filter, which could hide the write that relinquished a priority.
class CatalogCommand : public Command {
public:
    void declare(Options& options) override
    {
        m_input.declareFile(options);
        declareSampleOptions(options, m_input.sampleOptions(), {});
    }

protected:
    const points::Catalog& collect(std::size_t maxListed)
    {
        m_input.readAll(
            [&](const measure::Period& period) { m_collector = points::Collector(period, maxListed); },
            [&](const decode::Decoded& decoded, bool) { m_collector.add(decoded); },
            points::propertyFields());
        m_collector.mergeNames(m_input.site().names);
        return m_collector.catalog();
    }

    QJsonObject howItWasRead() const
    {
        return {{"complete", m_input.report().damage.isEmpty()},
                {"notes", QJsonArray::fromStringList(m_input.report().notes())}};
    }

    ExitStatus finish() { return m_input.finish(); }

private:
    TraceInput m_input;
    points::Collector m_collector;
};

class PointsCommand : public CatalogCommand {
public:
    const char* name() const override { return "points"; }
    QString description() const override
    {
        return Tr::tr("List a trace's BACnet devices and objects, with their latest values");
    }

    void declare(Options& options) override
    {
        CatalogCommand::declare(options);
        m_format.declare(options);
    }

    ExitStatus run() override
    {
        m_format.check();
        const points::Catalog& catalog = collect(0);
        printPoints(catalog, m_format.get(), howItWasRead());
        return finish();
    }

private:
    FormatOption m_format;
};

class WritesCommand : public CatalogCommand {
public:
    const char* name() const override { return "writes"; }
    QString description() const override
    {
        return Tr::tr("List a trace's BACnet writes, overrides, restarts and alarms");
    }

    void declare(Options& options) override
    {
        CatalogCommand::declare(options);
        m_format.declare(options);
    }

    ExitStatus run() override
    {
        constexpr std::size_t maxListed = 100'000;
        m_format.check();
        const points::Catalog& catalog = collect(maxListed);
        if (m_format.get() == FormatOption::Json)
            printJson(points::writesToJson(catalog, howItWasRead()));
        else if (m_format.get() == FormatOption::Csv)
            print(output::toCsv(statistics::writeTable(catalog)));
        else
            printAsText(catalog);
        if (const QString note = statistics::limitNote(catalog); !note.isEmpty())
            warn(note);
        return finish();
    }

private:
    // What is held comes last, where a terminal leaves it in view.
    static void printAsText(const points::Catalog& catalog)
    {
        for (const auto make : {statistics::writeTable, statistics::eventTable, statistics::faultTable,
                                statistics::heldTable}) {
            const statistics::Table table = make(catalog);
            if (table.rows.empty())
                printLine('\n' + Tr::tr("%1: none seen").arg(table.title));
            printTable(table);
            if (!table.note.isEmpty())
                printLine(table.note);
        }
        if (catalog.emulated)
            printLine(Tr::tr("This network is emulated."));
    }

    FormatOption m_format;
};

} // namespace

std::unique_ptr<Command> makePointsCommand()
{
    return std::make_unique<PointsCommand>();
}

std::unique_ptr<Command> makeWritesCommand()
{
    return std::make_unique<WritesCommand>();
}

} // namespace arcscope::cli
