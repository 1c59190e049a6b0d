#include "device/commands/bacnet_commands.h"

#include "core/base/tr.h"

namespace arcscope::commands {

using namespace decode::bacnet;
using arcnet::NodeId;

namespace {

// Only what such an object can have, since each refusal costs the device as much as an answer.
std::vector<std::uint32_t> propertiesAfterName(ObjectType type)
{
    using enum ObjectType;
    if (type == Device)
        return {ModelName, VendorIdentifier};
    if (type == TrendLog || type == TrendLogMultiple)
        return {LogDeviceObjectProperty};
    const bool hasUnits = type <= AnalogValue || type == Accumulator || type == PulseConverter
        || type == IntegerValue || type == LargeAnalogValue || type == PositiveIntegerValue;
    const bool hasValue = hasUnits || type <= BinaryValue || (type >= Loop && type <= MultiStateOutput)
        || type == Schedule || type == LifeSafetyPoint || type == LifeSafetyZone || type == LoadControl
        || points::mayHavePriorities(type);
    std::vector<std::uint32_t> properties;
    if (hasValue)
        properties = {PresentValue, StatusFlags};
    if (hasUnits)
        properties.push_back(Units);
    else if (type <= BinaryValue)
        properties.insert(properties.end(), {InactiveText, ActiveText});
    else if (type == MultiStateInput || type == MultiStateOutput || type == MultiStateValue)
        properties.push_back(StateText);
    if (points::mayHavePriorities(type))
        properties.push_back(PriorityArray);
    return properties;
}

class Scan {
public:
    Scan(Station& station, ScanPlan plan)
        : m_station(station)
        , m_plan(std::move(plan))
        , m_client(station, *m_plan.collector, m_plan.stop)
    {
    }

    Task<ScanResult> run()
    {
        report();
        std::vector<Address> devices;
        if (m_plan.device)
            devices.push_back(*m_plan.device);
        else
            devices = co_await findDevices();
        m_progress.devices = devices.size();
        for (const Address& device : devices) {
            if (m_client.isStopped())
                break;
            m_progress = {device, m_progress.devicesDone, devices.size()};
            m_silences = 0;
            m_readsMultiple = true;
            report();
            const QString problem = co_await readDevice(device);
            if (!problem.isEmpty() && !m_client.isStopped())
                m_result.problems << device.describe({}) + ": " + problem;
            ++m_progress.devicesDone;
        }
        if (!m_plan.device)
            co_await noteSilence(devices);
        m_result.wasStopped = m_client.isStopped();
        co_return m_result;
    }

private:
    const points::Directory& directory() const { return m_plan.collector->catalog().directory; }
    bool givesUp() const { return m_silences >= 2 || m_client.isStopped(); }

    void report() const
    {
        if (m_plan.progress)
            m_plan.progress(m_progress);
    }

    // One network at a time. A Who-Is for every network would make a whole campus answer at once.
    Task<std::vector<Address>> findDevices()
    {
        co_await m_client.discover(NodeId::broadcast(), requests::whoIs());
        if (m_plan.throughRouters) {
            co_await m_client.discover(NodeId::broadcast(), requests::whoIsRouter());
            const std::vector<points::Network> networks = directory().networks();
            for (const points::Network& network : networks) {
                if (!network.number)
                    continue;
                const Bytes question = requests::whoIs(Remote{*network.number});
                co_await m_client.discover(network.routers.ids().front(), question);
            }
        }
        std::vector<Address> found;
        for (const points::Device* device : directory().devices()) {
            if (device->instance && device->address.isOneDevice()
                && (m_plan.throughRouters || !device->address.remote))
                found.push_back(device->address);
        }
        co_return found;
    }

    // A controller that has hung answers no Who-Is, and must not pass for one that is not there.
    Task<> noteSilence(std::vector<Address> found)
    {
        controller::Context& context = m_station.context();
        const controller::Mapper& mapper = m_station.mapper();
        co_await context.scheduler.until(
            [&] { return mapper.map() || mapper.obstacle() || m_client.isStopped(); }, context.now() + 1min);
        arcnet::NodeSet nodes = mapper.present() - arcnet::NodeSet{context.ring.id};
        for (const Address& device : found)
            nodes = nodes - arcnet::NodeSet{device.node};
        if (!mapper.map())
            m_result.silence << Tr::tr(
                "The ring could not be mapped, so nodes that do not answer may be missing.");
        else if (!nodes.empty())
            m_result.silence << Tr::tr("These nodes are on the ring, but did not answer Who-Is: %1.")
                                    .arg(nodes.toString());
        QStringList empty;
        for (const points::Network& network : directory().networks()) {
            if (m_plan.throughRouters && network.number && network.devices.empty())
                empty << QString::number(*network.number);
        }
        if (!empty.isEmpty())
            m_result.silence
                << Tr::tr("No device answered Who-Is on these networks: %1.").arg(empty.join(", "));
    }

    Task<BacnetReply> read(Address device, ObjectId object, std::uint32_t property)
    {
        const requests::Read request{{object, property}, {}, true};
        m_last = co_await m_client.read(device, request);
        m_silences = m_last.isFromDevice() ? 0 : m_silences + 1;
        co_return m_last;
    }

    std::optional<std::uint32_t> instanceOf(const Address& device) const
    {
        const points::Device* known = directory().find(device);
        return known ? known->instance : std::nullopt;
    }

    // Gives what went wrong, if anything.
    Task<QString> readDevice(Address device)
    {
        ObjectId self = ObjectId::anyDevice();
        if (!instanceOf(device))
            co_await read(device, self, ObjectIdentifier);
        if (!instanceOf(device) && m_last.isFromDevice()) // one from before 2004 does not know the wildcard
            co_await m_client.discover(device.node, requests::whoIs(device.remote));
        if (!instanceOf(device))
            co_return m_last.problem();
        self.instance = instanceOf(device).value_or(0);

        const BacnetClient::Progress noteSize = [this](std::size_t size) {
            m_progress.objects = size;
            report();
        };
        const PropertyReference list{self, ObjectList};
        m_last = co_await m_client.readWhole(device, list, noteSize);
        const std::vector<ObjectId> objects = m_last.objects;
        if (objects.empty())
            co_return m_last.isAnswer() ? Tr::tr("Its list of objects is empty.") : m_last.problem();
        ++m_result.devices;
        const std::size_t listed = std::max(m_progress.objects, objects.size());
        std::size_t complete = 0;
        m_progress.objects = objects.size();
        m_progress.objectsDone = 0;
        for (const ObjectId object : objects) {
            if (givesUp())
                break;
            const bool isRead = co_await readObject(device, object);
            complete += isRead ? 1 : 0;
            ++m_progress.objectsDone;
            report();
        }
        m_result.objects += complete;
        if (complete == listed)
            co_return QString();
        co_return (Tr::tr("Only %1 of its %2 objects could be read.").arg(complete).arg(listed) + ' '
                   + m_last.problem())
            .trimmed();
    }

    Task<bool> readObject(Address device, ObjectId object)
    {
        const requests::Read request{{object, ObjectName}, propertiesAfterName(object.type), true};
        if (m_readsMultiple && !request.more.empty()) {
            m_last = co_await m_client.read(device, request);
            if (m_last.isAnswer())
                co_return true;
            m_readsMultiple =
                m_last.type == PduType::Abort; // this reply was too long, and the next may not be
        }
        const BacnetReply name = co_await read(device, object, ObjectName);
        for (const std::uint32_t property : request.more) {
            if (!givesUp())
                co_await read(device, object, property);
        }
        co_return name.isAnswer() && !givesUp();
    }

    Station& m_station;
    ScanPlan m_plan;
    BacnetClient m_client;
    ScanProgress m_progress;
    ScanResult m_result;

    // Of the device in hand.
    BacnetReply m_last;
    int m_silences = 0; // in a row
    bool m_readsMultiple = true;
};

Task<> scanAndReport(Station& station, ScanPlan plan, std::function<void(const ScanResult&)> done)
{
    Scan scan(station, std::move(plan));
    const ScanResult result = co_await scan.run();
    done(result);
}

Task<> readAndReport(Station& station, Address device, PropertyReference property, std::stop_token stop,
                     std::function<void(const BacnetReply&)> done)
{
    points::Collector collector;
    BacnetClient client(station, collector, std::move(stop));
    const BacnetClient::Progress none;
    const BacnetReply reply = co_await client.readWhole(device, property, none);
    done(reply);
}

} // namespace

QString ScanProgress::text() const
{
    if (!device)
        return Tr::tr("Looking for BACnet devices");
    const QString what =
        Tr::tr("Reading %1, device %2 of %3").arg(device->describe({})).arg(devicesDone + 1).arg(devices);
    return objects == 0 ? what : Tr::tr("%1: %2 of %3 objects").arg(what).arg(objectsDone).arg(objects);
}

int ScanProgress::percent() const
{
    const double ofDevice = objects == 0 ? 0 : double(objectsDone) / double(objects);
    return devices == 0 ? 0 : int(100 * (double(devicesDone) + ofDevice) / double(devices));
}

Command bacnetReadCommand(const Address& device, const PropertyReference& property, std::stop_token stop,
                          std::function<void(const BacnetReply&)> done,
                          std::function<void(const Error&)> failed)
{
    auto carryOut = [device, property, stop = std::move(stop), done = std::move(done)](Station& station) {
        return readAndReport(station, device, property, stop, done);
    };
    return {scheduler::Priority::Sending, std::move(carryOut), std::move(failed)};
}

Command bacnetScanCommand(ScanPlan plan, std::function<void(const ScanResult&)> done,
                          std::function<void(const Error&)> failed)
{
    auto carryOut = [plan = std::move(plan), done = std::move(done)](Station& station) {
        return scanAndReport(station, plan, done);
    };
    return {scheduler::Priority::Sending, std::move(carryOut), std::move(failed)};
}

} // namespace arcscope::commands
