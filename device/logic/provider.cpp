#include "device/logic/provider.h"

#include "core/base/tr.h"
#include "core/platform/process.h"
#include "device/logic/logic_source.h"
#include "device/logic/options.h"
#include "device/logic/sigrok_feed.h"
#include "device/logic/sigrok_trouble.h"
#include "device/usb/libusb_host.h"

namespace arcscope::logic {

using source::SourceInfo;
using source::SourceOptions;

namespace {

// From libsigrok's udev rules. A bare FX2 (04b4:8613) is left out, since it could be anything.
bool isFx2Analyzer(const usb::DeviceInfo& device)
{
    constexpr std::pair<int, int> known[] = {
        {0x0925, 0x3881}, // Saleae Logic, and most clones
        {0x08A9, 0x0005}, {0x08A9, 0x0009}, {0x08A9, 0x0014}, {0x08A9, 0x0015}, // USBee
        {0x16D0, 0x0498},                                                       // Braintechnology USB-LPS
        {0x1D50, 0x608C}, {0x1D50, 0x608D},                                     // sigrok's own
    };
    return std::ranges::count(known, std::pair<int, int>(device.vendor, device.product)) > 0;
}

bool isAnalyzerPluggedIn()
{
    try {
        return std::ranges::any_of(usb::makeLibusbHost()->devices(), isFx2Analyzer);
    } catch (const Error&) { // the listing of USB22s reports trouble with libusb
        return false;
    }
}

} // namespace

std::vector<source::Option> LogicProvider::options() const
{
    return analyzerOptions();
}

trace::Capabilities LogicProvider::capabilities(const SourceOptions& /*options*/) const
{
    return line::tapCapabilities;
}

QString LogicProvider::usageFor(const trace::Capabilities& needed) const
{
    return line::tapCapabilities.includes(needed) ? scheme() : QString();
}

std::vector<SourceInfo> LogicProvider::list() const
{
    if (!isAnalyzerPluggedIn())
        return {};
    SourceInfo analyzer = describe({.device = scheme()});
    analyzer.description = Tr::tr("Sees every frame on the line, and never transmits.");
    if (platform::findProgram(sigrokProgram).isEmpty()) {
        analyzer.state = SourceInfo::State::NoProgram;
        analyzer.description = sigrokMissing().message();
        analyzer.remedy = sigrokMissing().remedy();
    }
    return {analyzer};
}

SourceInfo LogicProvider::describe(const SourceOptions& options) const
{
    return {.options = {.device = options.device},
            .title = options.address().isEmpty() ? Tr::tr("Logic analyzer")
                                                 : Tr::tr("Logic analyzer (%1)").arg(options.address())};
}

std::unique_ptr<source::Source> LogicProvider::open(const SourceOptions& options) const
{
    return std::make_unique<LogicSource>(options, Tr::tr("logic analyzer"),
                                         std::make_unique<SigrokFeed>(SigrokRequest(options)));
}

} // namespace arcscope::logic
