#include "device/emulator/provider.h"

#include "core/base/tr.h"
#include "device/emulator/emulated_host.h"
#include "device/emulator/fault_switches.h"
#include "device/usb22/options.h"
#include "device/usb22/usb22_source.h"

#include <QFileInfo>

namespace arcscope::emulator {

using source::SourceInfo;
using source::SourceOptions;

namespace {

class EmulatedSource final : public usb22::Usb22Source, public FaultSwitches {
public:
    EmulatedSource(const SourceOptions& options, const std::shared_ptr<EmulatedHost>& host)
        : Usb22Source(options, host)
        , m_emulated(*host)
    {
    }

    const Scenario& scenario() const override { return m_emulated.scenario(); }
    void switchFault(const FaultSpec& fault, bool on) override { m_emulated.switchFault(fault, on); }

private:
    EmulatedHost& m_emulated;
};

} // namespace

SourceInfo describeScenario(const QString& nameOrPath)
{
    const Scenario scenario = findScenario(nameOrPath);
    SourceInfo info{.options = {.device = "emu:" + nameOrPath,
                                .mode = source::Mode::Join,
                                .timeouts = scenario.line.timeouts},
                    .title = scenario.name.isEmpty() ? QFileInfo(nameOrPath).fileName() : scenario.name,
                    .description = scenario.story};
    // A rate that listening cannot find has to be given.
    if (scenario.line.rate == arcnet::DataRate::Mbit5)
        info.options.rate = scenario.line.rate;
    return info;
}

std::vector<source::Option> EmulatorProvider::options() const
{
    std::vector<source::Option> options = usb22::adapterOptions(false);
    options.push_back({.name = "--fast",
                       .help = Tr::tr("Run emulated time as fast as possible"),
                       .flag = &SourceOptions::fast});
    return options;
}

std::vector<SourceInfo> EmulatorProvider::list() const
{
    std::vector<SourceInfo> sources;
    for (const QString& name : builtInScenarioNames())
        sources.push_back(describeScenario(name));
    return sources;
}

SourceInfo EmulatorProvider::describe(const SourceOptions& options) const
{
    return describeScenario(options.address().isEmpty() ? builtInScenarioNames().first() : options.address());
}

std::unique_ptr<source::Source> EmulatorProvider::open(const SourceOptions& options) const
{
    const Pace pace = options.fast ? Pace::Fast : Pace::RealTime;
    return std::make_unique<EmulatedSource>(
        options, std::make_shared<EmulatedHost>(findScenario(options.address()), pace));
}

} // namespace arcscope::emulator
