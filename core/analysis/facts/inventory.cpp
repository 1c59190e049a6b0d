#include "core/analysis/facts/inventory.h"

#include "core/base/one_line.h"
#include "core/decode/field_text.h"

namespace arcscope::analysis {

using arcnet::NodeId;
using namespace decode::bacnet;

namespace {

constexpr std::uint32_t unconfiguredDevice = ObjectId::wildcard;

constexpr std::size_t maxClaimsOfNode = 16;
constexpr std::size_t maxRoutedNetworks = 32;
constexpr std::size_t maxRecentAnnouncements = 64;
constexpr Duration echoTime = 100ms;

void forgetTexts(BacnetIdentity& identity)
{
    identity.objectName.clear();
    identity.vendorName.clear();
    identity.model.clear();
}

} // namespace

std::vector<Claim> rivalsAmong(const std::vector<Claim>& claims, Duration quickestReplacement)
{
    const auto overlap = [&](const Claim& one, const Claim& other) {
        return one.seen.first().time <= other.seen.last.time + quickestReplacement
            && other.seen.first().time <= one.seen.last.time + quickestReplacement;
    };
    std::vector<Claim> rivals;
    std::ranges::copy_if(claims, std::back_inserter(rivals), [&](const Claim& claim) {
        return std::ranges::any_of(
            claims, [&](const Claim& other) { return &other != &claim && overlap(claim, other); });
    });
    return rivals;
}

Inventory::Inventory()
    : m_text({decode::Field::ApduObjectName, decode::Field::ApduText})
{
}

bool Inventory::add(Moment moment, const decode::Decoded& decoded)
{
    const decode::BacnetFacts& facts = *decoded.bacnet;
    const NodeId source = decoded.record.source();
    BacnetIdentity& identity = m_nodes[source.value()].identity;
    if (facts.damaged)
        return false;

    const bool announces = facts.unconfirmedService == UnconfirmedService::IAm && facts.device;
    const bool echo = announces && noteIAm({moment.time, source, *facts.device});
    if (facts.sourceNetwork) {
        if (identity.routesFrom.size() < maxRoutedNetworks)
            identity.routesFrom.insert(*facts.sourceNetwork);
        return false;
    }

    if (facts.device) {
        noteClaim(moment, source, *facts.device, echo);
        if (facts.vendor && !(echo && m_nodes[source.value()].relays))
            identity.vendor = facts.vendor;
    } else if (facts.type == PduType::ComplexAck && facts.confirmedService == ConfirmedService::ReadProperty
               && facts.object && facts.object->type == ObjectType::Device) {
        noteClaim(moment, source, facts.object->instance, false);
        noteText(decoded, facts.object->instance, facts.property.value_or(0));
    }
    return announces;
}

bool Inventory::noteIAm(const IAm& iAm)
{
    while (!m_recent.empty()
           && (m_recent.front().time < iAm.time - echoTime || m_recent.size() >= maxRecentAnnouncements))
        m_recent.pop_front();
    const bool echo = std::ranges::any_of(m_recent, [&](const IAm& earlier) {
        return earlier.device == iAm.device && earlier.node != iAm.node;
    });
    m_recent.push_back(iAm);
    if (echo) {
        Node& node = m_nodes[iAm.node.value()];
        node.relays |= node.echoedDevice && node.echoedDevice != iAm.device;
        node.echoedDevice = iAm.device;
    }
    return echo;
}

void Inventory::noteClaim(Moment moment, NodeId id, std::uint32_t device, bool echo)
{
    if (device == unconfiguredDevice)
        return;
    std::vector<Claim>& claims = m_nodes[id.value()].claims;
    auto claim = std::ranges::find(claims, device, &Claim::device);
    if (claim == claims.end() && claims.size() == maxClaimsOfNode)
        return;
    if (claim == claims.end())
        claim = claims.insert(claim, {id, device});
    claim->seen.add(moment);
    claim->onlyEchoed &= echo;
}

void Inventory::noteText(const decode::Decoded& decoded, std::uint32_t device, std::uint32_t property)
{
    if (property != ObjectName && property != VendorName && property != ModelName)
        return;
    m_text.decode(decoded.record, decoded.context);
    if (m_text.values().empty())
        return;
    std::string text;
    decode::appendWhole(text, m_text, m_text.values().front());
    Node& node = m_nodes[decoded.record.source().value()];
    BacnetIdentity& identity = node.identity;
    if (device != unconfiguredDevice) { // that instance also means whichever device is asked
        if (node.textsOf && node.textsOf != device)
            forgetTexts(identity);
        node.textsOf = device;
    }
    (property == ObjectName       ? identity.objectName
         : property == VendorName ? identity.vendorName
                                  : identity.model) = oneLine(QString::fromStdString(text));
}

BacnetIdentity Inventory::identity(NodeId id) const
{
    BacnetIdentity identity = m_nodes[id.value()].identity;
    const std::vector<Claim> own = claims(id);
    const auto latest =
        std::ranges::max_element(own, {}, [](const Claim& claim) { return claim.seen.last.record; });
    if (latest != own.end())
        identity.device = latest->device;
    else
        identity.vendor.reset();
    if (const auto textsOf = m_nodes[id.value()].textsOf; textsOf && textsOf != identity.device)
        forgetTexts(identity);
    return identity;
}

std::vector<Claim> Inventory::claims(NodeId id) const
{
    const Node& node = m_nodes[id.value()];
    std::vector<Claim> own = node.claims;
    std::erase_if(own, [&](const Claim& claim) { return node.relays && claim.onlyEchoed; });
    return own;
}

} // namespace arcscope::analysis
