#include "core/analysis/rules/device_wording.h"

#include <ranges>

namespace arcscope::analysis::rules {

namespace {

bool areAllNodes(const std::vector<Address>& devices)
{
    return std::ranges::none_of(devices, [](const Address& each) { return each.remote.has_value(); });
}

// "5 (AHU 1) and 100:4 via 2"
QString listOf(const Case& c, const std::vector<Address>& devices)
{
    QStringList items;
    for (const Address& device : devices)
        items << device.describe(c.names);
    return inProse(items);
}

} // namespace

void accuse(Finding& finding, const std::vector<Address>& devices)
{
    for (const auto& [node, remote] : devices) {
        if (remote)
            finding.devices << remote->toString();
        else
            finding.nodes.push_back(node);
    }
}

QString asSubject(const Case& c, const std::vector<Address>& devices)
{
    const bool areNodes = areAllNodes(devices);
    const QString one = areNodes ? Tr::tr("Node %1") : Tr::tr("Device %1");
    const QString many = areNodes ? Tr::tr("Nodes %1") : Tr::tr("Devices %1");
    return (devices.size() == 1 ? one : many).arg(listOf(c, devices));
}

QString asObject(const Case& c, const std::vector<Address>& devices)
{
    const bool areNodes = areAllNodes(devices);
    const QString one = areNodes ? Tr::tr("node %1") : Tr::tr("device %1");
    const QString many = areNodes ? Tr::tr("nodes %1") : Tr::tr("devices %1");
    return (devices.size() == 1 ? one : many).arg(listOf(c, devices));
}

QString describeSenders(const Case& c, const arcnet::NodeSet& senders)
{
    return c.say(senders.ids(), Tr::tr("They were sent by node %1."), Tr::tr("They were sent by nodes %1."));
}

QString packetsOf(const std::vector<Address>& devices, QString (Address::*side)() const,
                  const QString& condition)
{
    constexpr std::size_t maxDevices = 64; // so that it stays a filter that can be read and run
    QStringList each;
    for (const Address& device : devices | std::views::take(maxDevices))
        each << (device.*side)();
    const QString any = each.size() == 1 ? each.front() : "((" + each.join(") || (") + "))";
    return condition.isEmpty() ? any : any + " && " + condition;
}

} // namespace arcscope::analysis::rules
