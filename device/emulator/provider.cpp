#include "device/emulator/provider.h"

#include "core/base/tr.h"
#include "device/emulator/emulated_host.h"
#include "device/emulator/fault_switches.h"
#include "device/emulator/tap/emulated_feed.h"
#include "device/logic/logic_source.h"
#include "device/logic/options.h"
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

class TappedSource final : public logic::LogicSource, public FaultSwitches {
public:
    TappedSource(const SourceOptions& options, Scenario scenario)
        : LogicSource(options, Tr::tr("logic analyzer"),
                      std::make_unique<EmulatedFeed>(std::move(scenario), options.sampleRate,
                                                     options.fast ? Pace::Independent : Pace::RealTime))
    {
    }

    const Scenario& scenario() const override { return emulated().scenario(); }
    void switchFault(const FaultSpec& fault, bool on) override { emulated().switchFault(fault, on); }

private:
    EmulatedFeed& emulated() const { return static_cast<EmulatedFeed&>(feed()); }
};

bool isTapped(const SourceOptions& options)
{
    return options.tap || findScenario(options.address()).tap.always;
}

std::vector<source::Option> withEmulatorFlags(std::vector<source::Option> options, bool isTapOptional = true)
{
    options.push_back(
        {.name = "--tap",
         .help = Tr::tr("See the emulated network through a logic analyzer, in place of the USB22"),
         .label = isTapOptional ? Tr::tr("See the line through a &logic analyzer") : QString(),
         .flag = &SourceOptions::tap});
    options.push_back({.name = "--fast",
                       .help = Tr::tr("Run emulated time as fast as possible"),
                       .flag = &SourceOptions::fast});
    return options;
}

} // namespace

SourceInfo describeScenario(const QString& nameOrPath)
{
    const Scenario scenario = findScenario(nameOrPath);
    SourceInfo info{.options = {.device = "emu:" + nameOrPath,
                                .mode = source::Mode::Join,
                                .timeouts = scenario.line.timeouts},
                    .title = scenario.name.isEmpty() ? QFileInfo(nameOrPath).fileName() : scenario.name,
                    .description = scenario.story,
                    .messages = scenario.messagesPath};
    if (scenario.tap.always)
        info.options = {.device = info.options.device, .tap = true};
    else if (scenario.line.rate == arcnet::DataRate::Mbit5) // listening cannot find this rate
        info.options.rate = scenario.line.rate;
    return info;
}

std::vector<source::Option> EmulatorProvider::options() const
{
    std::vector<source::Option> options = usb22::adapterOptions(false);
    options.insert(options.end(), {source::channelOption(), source::sampleRateOption()});
    return withEmulatorFlags(options);
}

std::vector<source::Option> EmulatorProvider::optionsFor(const SourceOptions& options) const
{
    const bool always = findScenario(options.address()).tap.always;
    return withEmulatorFlags(options.tap || always ? logic::analyzerOptions() : usb22::adapterOptions(false),
                             !always);
}

trace::Capabilities EmulatorProvider::capabilities(const SourceOptions& options) const
{
    return isTapped(options) ? line::tapCapabilities : Usb22Provider::capabilities(options);
}

QString EmulatorProvider::usageFor(const trace::Capabilities& needed) const
{
    const QString usage = Usb22Provider::usageFor(needed);
    return usage.isEmpty() && line::tapCapabilities.includes(needed) ? scheme() + " --tap" : usage;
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
    Scenario scenario = findScenario(options.address());
    if (options.tap || scenario.tap.always)
        return std::make_unique<TappedSource>(options, std::move(scenario));
    const Pace pace = options.fast ? Pace::Fast : Pace::RealTime;
    return std::make_unique<EmulatedSource>(options, std::make_shared<EmulatedHost>(scenario, pace));
}

} // namespace arcscope::emulator
