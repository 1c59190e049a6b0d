// arcscope-cli devices

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "device/acquisition/sources.h"

#include <QJsonArray>

namespace arcscope::cli {

namespace {

using acquisition::Source;

void printSourcesAsJson(const std::vector<Source>& sources)
{
    QJsonArray devices;
    for (const Source& source : sources) {
        devices << QJsonObject{{"device", source.options.device}, {"emulated", source.options.isEmulated()},
                               {"title", source.title},           {"description", source.description},
                               {"state", keyword(source.state)},  {"remedy", source.remedy}};
    }
    printJson({{"devices", devices}});
}

void printSources(const std::vector<Source>& sources)
{
    qsizetype nameWidth = 0;
    qsizetype stateWidth = 0;
    for (const Source& source : sources) {
        nameWidth = std::max(nameWidth, source.options.device.size() + 2);
        stateWidth = std::max(stateWidth, keyword(source.state).size() + 2);
    }
    for (const Source& source : sources) {
        const QString title =
            source.options.isEmulated() ? Tr::tr("%1 (emulated)").arg(source.title) : source.title;
        printLine(source.options.device.leftJustified(nameWidth)
                  + keyword(source.state).leftJustified(stateWidth) + title);
        for (const QString& detail : {source.description, source.remedy}) {
            for (const QString& line : detail.split('\n', Qt::SkipEmptyParts))
                printLine(QString(nameWidth + stateWidth, ' ') + line);
        }
    }
}

class DevicesCommand : public Command {
public:
    const char* name() const override { return "devices"; }
    QString description() const override { return Tr::tr("List the adapters and the demo networks"); }
    void declare(Options& options) override { options.json(m_json); }

    ExitStatus run() override
    {
        std::vector<Source> sources;
        try {
            sources = acquisition::listAdapters();
            if (sources.empty())
                tell(Tr::tr("No USB22 adapter is plugged in."));
        } catch (const Error& error) {
            warn(error.text()); // the demo networks work without USB
        }
        std::ranges::move(acquisition::listDemoNetworks(), std::back_inserter(sources));
        if (m_json)
            printSourcesAsJson(sources);
        else
            printSources(sources);
        return ExitStatus::Done;
    }

private:
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeDevicesCommand()
{
    return std::make_unique<DevicesCommand>();
}

} // namespace arcscope::cli
