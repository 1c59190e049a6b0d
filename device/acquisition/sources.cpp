#include "device/acquisition/sources.h"

#include "core/base/tr.h"
#include "core/base/typed.h"
#include "device/emulator/emulated_host.h"
#include "device/usb/libusb_host.h"
#include "device/usb22/discovery.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace arcscope::acquisition {

namespace {

QString afterColon(const QString& deviceName)
{
    return deviceName.section(':', 1).trimmed();
}

Source::State stateAfter(usb::OpenError::Reason reason)
{
    if (reason == usb::OpenError::Reason::NoPermission)
        return Source::State::NoPermission;
    return reason == usb::OpenError::Reason::InUse ? Source::State::InUse : Source::State::Unusable;
}

QString readiness(const usb::DeviceInfo& adapter)
{
    if (usb22::isUnloaded(adapter))
        return Tr::tr("Ready. Its firmware is loaded when it is first used.");
    return usb22::signallingOf(adapter) == arcnet::Signalling::Backplane
        ? Tr::tr("Ready, with backplane signalling.")
        : Tr::tr("Ready, with dipulse signalling.");
}

Source examineAdapter(usb::UsbHost& host, const usb::DeviceInfo& adapter)
{
    Source source{.options = {.device = "usb:" + adapter.port},
                  .title = Tr::tr("USB22 at port %1").arg(adapter.port),
                  .description = readiness(adapter)};
    const auto markAs = [&](Source::State state, const Error& error) {
        source.state = state;
        source.description = error.message();
        source.remedy = error.remedy();
    };
    try {
        usb22::checkAccess(host, adapter);
        if (usb22::isUnloaded(adapter))
            usb22::firmwareFor(adapter);
    } catch (const usb::OpenError& error) {
        markAs(stateAfter(error.reason()), error);
    } catch (const Error& error) {
        markAs(Source::State::NoFirmware, error);
    }
    return source;
}

} // namespace

bool Source::operator==(const Source& other) const
{
    return options.device == other.options.device && title == other.title && description == other.description
        && state == other.state && remedy == other.remedy;
}

QString keyword(Source::State state)
{
    constexpr const char* words[] = {"ready", "no-permission", "in-use", "no-firmware", "unusable"};
    return words[int(state)];
}

std::vector<Source> listAdapters()
{
    const auto host = usb::makeLibusbHost();
    std::vector<Source> sources;
    for (const usb::DeviceInfo& adapter : usb22::adaptersOn(*host))
        sources.push_back(examineAdapter(*host, adapter));
    return sources;
}

Source emulatedSource(const QString& nameOrPath)
{
    const emulator::Scenario scenario = emulator::findScenario(nameOrPath);
    Source source{
        .options = {.device = "emu:" + nameOrPath, .mode = Mode::Join, .timeouts = scenario.line.timeouts},
        .title = scenario.name.isEmpty() ? QFileInfo(nameOrPath).fileName() : scenario.name,
        .description = scenario.story};
    // A rate that listening cannot find has to be given.
    if (scenario.line.rate == arcnet::DataRate::Mbit5)
        source.options.rate = scenario.line.rate;
    return source;
}

std::vector<Source> listDemoNetworks()
{
    std::vector<Source> sources;
    for (const QString& name : emulator::builtInScenarioNames())
        sources.push_back(emulatedSource(name));
    return sources;
}

std::shared_ptr<usb::UsbHost> makeHost(const AttachOptions& options)
{
    if (options.isEmulated()) {
        return std::make_shared<emulator::EmulatedHost>(emulator::findScenario(afterColon(options.device)),
                                                        options.fast ? emulator::Pace::Fast
                                                                     : emulator::Pace::RealTime);
    }
    portOf(options); // refuses a name that is not one
    return usb::makeLibusbHost();
}

QString portOf(const AttachOptions& options)
{
    if (options.isEmulated())
        return {};
    static const QRegularExpression portForm(R"(^(\d{1,3}-\d{1,3}(\.\d{1,3})*)?$)");
    static const QRegularExpression leadingZeros(R"(\b0+(?=\d))");
    QString port = afterColon(options.device).remove(' ');
    if (typed::folded(options.device.section(':', 0, 0)) != "usb" || !port.contains(portForm)) {
        throw Error(Error::Kind::Input, Tr::tr("“%1” is not the name of a device.").arg(options.device),
                    Tr::tr("Give usb, usb:BUS-PORT (such as usb:1-4), emu, emu:NAME or emu:FILE.toml. "
                           "“arcscope-cli devices” lists them."));
    }
    return port.remove(leadingZeros);
}

} // namespace arcscope::acquisition
