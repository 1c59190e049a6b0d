#include "app/cli/points_printer.h"

#include "app/cli/console.h"
#include "app/cli/text_table.h"
#include "core/base/error.h"
#include "core/base/phrases.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/output/table_csv.h"
#include "core/points/json.h"
#include "core/statistics/point_tables.h"

namespace arcscope::cli {

namespace {

void printDevices(const points::Catalog& catalog)
{
    std::size_t devices = 0, objects = 0;
    for (const points::Network& network : catalog.directory.networks()) {
        if (network.number)
            printLine(
                '\n'
                + Tr::tr("Network %1, through node %2").arg(*network.number).arg(network.routers.toString()));
        for (const points::Device* device : network.devices) {
            statistics::Table table = statistics::objectTable(catalog, *device);
            table.title = statistics::describeDevice(catalog, *device);
            ++devices;
            objects += table.rows.size();
            if (table.rows.empty())
                printLine('\n' + table.title);
            printTable(std::move(table));
        }
    }
    if (devices == 0)
        return printLine(Tr::tr("No BACnet device was seen."));
    printLine('\n'
              + dotted({Tr::tr("%Ln device(s)", nullptr, devices), Tr::tr("%Ln object(s)", nullptr, objects),
                        Tr::tr("ages are relative to %1").arg(dateText(catalog.end))}));
    if (catalog.emulated)
        printLine(Tr::tr("This network is emulated."));
}

} // namespace

void FormatOption::declare(Options& options)
{
    options.value("--format", "FORMAT", Tr::tr("text (the default) or csv"), [&](const QString& text) {
        m_format = Format(typed::choice(text, {"text", "csv", "json"}));
    });
    options.json(m_json);
}

void FormatOption::check() const
{
    if (m_json && m_format.value_or(Format::Json) != Format::Json)
        throw Error(Error::Kind::Input, Tr::tr("--json and --format ask for different output."));
}

void printPoints(const points::Catalog& catalog, FormatOption::Format format, const QJsonObject& more)
{
    if (format == FormatOption::Json) {
        printJson(points::pointsToJson(catalog, more));
    } else if (format == FormatOption::Csv) {
        print(output::toCsv(statistics::pointTable(catalog)));
    } else {
        printDevices(catalog);
    }
    if (const QString note = statistics::limitNote(catalog); !note.isEmpty())
        warn(note);
}

} // namespace arcscope::cli
