#include "core/points/directory.h"

#include "core/base/tr.h"
#include "core/decode/bacnet_names.h"
#include "core/decode/bacnet_text.h"

namespace arcscope::points {

namespace {

bool isListed(const Device& device)
{
    return device.lastHeard.record != 0
        || std::ranges::any_of(device.points, [](const auto& entry) { return entry.second.isListed(); });
}

// Several nodes may bring one device's I-Am onto the ring. It belongs to the one that carries its other
// packets, or else to the first.
void dropRepeats(std::vector<const Device*>& devices)
{
    std::ranges::stable_sort(devices, [](const Device* one, const Device* other) {
        return std::tie(one->address.remote, one->onlyAnnounced)
            < std::tie(other->address.remote, other->onlyAnnounced);
    });
    std::set<std::pair<std::optional<decode::bacnet::Remote>, std::optional<std::uint32_t>>> seen;
    std::set<std::optional<decode::bacnet::Remote>> places;
    std::erase_if(devices, [&](const Device* device) {
        const bool isNewPlace = places.insert(device->address.remote).second;
        const bool isNewDevice = seen.emplace(device->address.remote, device->instance).second;
        return device->onlyAnnounced && !isNewPlace && (!isNewDevice || !device->instance);
    });
}

} // namespace

QStringList Point::flagNames() const
{
    QStringList names;
    for (const decode::Name& flag : decode::bacnet::statusFlagNames.entries) {
        if (flags >> flag.value & 1)
            names << QString::fromUtf8(flag.text);
    }
    return names;
}

QString Point::valueText() const
{
    if (!value)
        return {};
    const double number = value->number().value_or(-1);
    const auto state =
        number >= 0 && number <= UINT32_MAX ? stateTexts.find(std::uint32_t(number)) : stateTexts.end();
    return state == stateTexts.end() || state->second.isEmpty()
        ? value->text()
        : QString("%1 (%2)").arg(value->text(), state->second);
}

QString Point::unitsName() const
{
    return units ? decode::bacnet::nameOf(decode::bacnet::unitNames, *units) : QString();
}

QString Device::vendorName() const
{
    return vendor ? decode::bacnet::nameOf(decode::bacnet::vendorNames, *vendor) : QString();
}

Directory::Shortcuts& Directory::Shortcuts::operator=(const Shortcuts& other)
{
    if (this != &other) {
        devices.clear();
        points.clear();
    }
    return *this;
}

Device* Directory::device(const Address& address)
{
    m_shortcuts.devices.resize(1024);
    const bool hasMac = address.remote && !address.remote->mac.empty();
    const std::size_t hash =
        address.node.value() + (hasMac ? 256U + std::uint8_t(address.remote->mac.back()) : 0);
    Device*& last = m_shortcuts.devices[hash];
    if (!last || last->address != address)
        last = findOrAdd(address);
    return last;
}

Point* Directory::point(Device& device, ObjectId id)
{
    constexpr int bits = 14;
    m_shortcuts.points.resize(1 << bits);
    const std::uint64_t key = std::uint64_t(reinterpret_cast<std::uintptr_t>(&device)) * 31 + id.packed();
    auto& [owner, last] = m_shortcuts.points[key * 0x9E3779B97F4A7C15 >> (64 - bits)];
    if (owner != &device || !last || last->id != id) {
        owner = &device;
        last = findOrAdd(device, id);
    }
    return last;
}

Device* Directory::findOrAdd(const Address& address)
{
    if (const auto found = m_devices.find(address); found != m_devices.end())
        return &found->second;
    if (m_devices.size() == maxDevices) {
        m_isFull = true;
        return nullptr;
    }
    if (address.remote)
        addRouter(address.node, address.remote->network);
    return &m_devices.emplace(address, Device{address}).first->second;
}

Point* Directory::findOrAdd(Device& device, ObjectId id)
{
    if (const auto found = device.points.find(id); found != device.points.end())
        return &found->second;
    if (m_pointCount == maxPoints) {
        m_isFull = true;
        return nullptr;
    }
    ++m_pointCount;
    return &device.points.emplace(id, Point{id}).first->second;
}

void Directory::forgetPoint(Device& device, ObjectId id)
{
    m_pointCount -= device.points.erase(id);
    m_shortcuts.points.clear();
}

void Directory::forgetPoints(Device& device)
{
    m_pointCount -= std::exchange(device.points, {}).size();
    m_shortcuts.points.clear();
}

bool Directory::hasJustHeardOf(std::uint32_t instance, Timestamp now) const
{
    return std::ranges::any_of(m_devices, [&](const auto& entry) {
        return entry.second.instance == instance && timeBetween(entry.second.identifiedAt, now) < 1s;
    });
}

void Directory::keepDevicesIf(const std::function<bool(const Address&)>& isKept)
{
    std::erase_if(m_devices, [&](const auto& entry) { return !isKept(entry.first); });
    m_shortcuts = {};
    m_routers.clear();
    for (const auto& [address, each] : m_devices) {
        if (address.remote)
            addRouter(address.node, address.remote->network);
    }
}

const Device* Directory::find(const Address& address) const
{
    const auto found = m_devices.find(address);
    return found == m_devices.end() ? nullptr : &found->second;
}

const Point* Directory::find(const Address& address, ObjectId id) const
{
    const Device* owner = find(address);
    if (!owner)
        return nullptr;
    const auto found = owner->points.find(id);
    return found == owner->points.end() ? nullptr : &found->second;
}

std::vector<Network> Directory::networks() const
{
    std::map<std::optional<std::uint16_t>, Network> byNumber;
    for (const auto& [number, routers] : m_routers)
        byNumber[number] = {number, routers};
    for (const auto& [address, each] : m_devices) {
        if (isListed(each))
            byNumber[address.network()].devices.push_back(&each);
    }
    std::vector<Network> all;
    for (auto& [number, network] : byNumber) {
        if (number)
            dropRepeats(network.devices);
        all.push_back(std::move(network));
    }
    return all;
}

std::vector<const Device*> Directory::devices() const
{
    std::vector<const Device*> all;
    for (const Network& network : networks())
        all.insert(all.end(), network.devices.begin(), network.devices.end());
    return all;
}

// ASHRAE 135, 19.2.1.1.
bool mustHavePriorities(ObjectType type)
{
    using enum ObjectType;
    return type == AnalogOutput || type == BinaryOutput || type == MultiStateOutput || type == AccessDoor
        || type == LightingOutput || type == BinaryLightingOutput;
}

bool mayHavePriorities(ObjectType type)
{
    using enum ObjectType;
    constexpr ObjectType firstOfVendors{128};
    return mustHavePriorities(type) || type == AnalogValue || type == BinaryValue || type == MultiStateValue
        || (type >= BitStringValue && type <= TimeValue) || type >= firstOfVendors;
}

// ASHRAE 135, table 19-1.
QString useOfPriority(int priority)
{
    switch (priority) {
    case 1: return Tr::tr("manual life safety");
    case 2: return Tr::tr("automatic life safety");
    case 5: return Tr::tr("critical equipment");
    case 6: return Tr::tr("minimum on/off");
    case 8: return Tr::tr("manual operator");
    default: return {};
    }
}

} // namespace arcscope::points
