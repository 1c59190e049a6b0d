#include "device/acquisition/plug.h"

#include "core/base/tr.h"
#include "device/usb22/discovery.h"

namespace arcscope::acquisition {

namespace {

constexpr Duration lookEvery = 100ms;
constexpr Duration usualReturn = 2800ms;
constexpr Duration returnPatience = 15s;

} // namespace

Task<usb::DeviceInfo> awaitRunning(scheduler::Scheduler& scheduler, controller::Journal& journal,
                                   usb::DeviceInfo device)
{
    if (usb22::isRunning(device))
        co_return device;

    const QString activity = Tr::tr("Loading the adapter's firmware");
    journal.activity(activity, 0);
    usb22::loadStoredFirmware(scheduler.host(), device);
    const Instant start = scheduler.now();
    while (scheduler.now() < start + returnPatience) {
        co_await scheduler.sleep(lookEvery);
        const auto returned = usb22::adapterAt(scheduler.host(), device.port);
        if (returned && usb22::isRunning(*returned))
            co_return *returned;
        journal.activity(activity, std::min(int(100 * (scheduler.now() - start) / usualReturn), 99));
    }
    throw Error(
        Error::Kind::Device,
        Tr::tr("The adapter at port %1 did not come back after its firmware was loaded.").arg(device.port),
        Tr::tr("Replug it. If that does not help, import the firmware again."));
}

Task<usb::DeviceInfo> awaitReplug(scheduler::Scheduler& scheduler, QString port, bool anyPort)
{
    const std::vector<usb::DeviceInfo> others = usb22::adaptersOn(scheduler.host());
    for (;;) {
        co_await scheduler.sleep(lookEvery);
        if (const auto device = usb22::adapterAt(scheduler.host(), port))
            co_return *device;
        for (const usb::DeviceInfo& device :
             anyPort ? scheduler.host().devices() : std::vector<usb::DeviceInfo>()) {
            const bool isNew = std::ranges::find(others, device.port, &usb::DeviceInfo::port) == others.end();
            if (isNew && (usb22::isRunning(device) || usb22::isUnloaded(device)))
                co_return device;
        }
    }
}

} // namespace arcscope::acquisition
