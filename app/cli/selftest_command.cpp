// arcscope-cli selftest

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/device_options.h"
#include "core/base/tr.h"
#include "core/platform/signals.h"
#include "device/providers/providers.h"

namespace arcscope::cli {

namespace {

class SelfTestCommand : public Command {
public:
    const char* name() const override { return "selftest"; }
    QString description() const override
    {
        return Tr::tr("Test Arcscope's assumptions about the adapter, and print a report");
    }

    void declare(Options& options) override
    {
        declareDeviceOptions(options, m_source);
        options.json(m_json);
    }

    ExitStatus run() override
    {
        providers::require(m_source, {.hasRegisters = true});
        const platform::StopSignals stopSignals;
        const source::SelfTestReport report =
            providers::open(m_source)->selfTest(stopSignals.token(), showProgress);
        showProgress({});
        if (m_json)
            printJson(report.toJson());
        else
            print(report.toText().toStdString());

        // The transcript is long, so the outcome comes again at the end.
        for (const auto& check : report.checks)
            tell(Tr::tr("%1. %2: %3")
                     .arg(QString::number(check.assumption), check.title, title(check.result)));
        if (!report.obstacle.isEmpty())
            warn(report.obstacle);
        if (report.hasBroken())
            return ExitStatus::BadNews;
        return report.obstacle.isEmpty() ? ExitStatus::Done : ExitStatus::Trouble;
    }

private:
    source::SourceOptions m_source;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeSelfTestCommand()
{
    return std::make_unique<SelfTestCommand>();
}

} // namespace arcscope::cli
