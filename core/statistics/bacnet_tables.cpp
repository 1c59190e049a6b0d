#include "core/statistics/bacnet_tables.h"

#include "core/base/tr.h"
#include "core/decode/bacnet_text.h"
#include "core/filter/compose.h"

namespace arcscope::statistics {

using decode::Field;
using decode::bacnet::PduType;

namespace {

QString valueName(Field field, std::uint64_t value)
{
    return decode::bacnet::nameOf(*infoOf(field).names, value);
}

// As the packet list spells it.
QString serviceName(Field field, std::uint64_t service)
{
    const QString name = valueName(field, service);
    return name.left(1).toUpper() + name.mid(1);
}

QString equality(Field field, std::uint64_t value)
{
    return filter::nameOf(field) + " == " + QString::number(value);
}

QString noteOnLimit(std::size_t rows)
{
    return rows < BacnetTables::maxRows ? QString() : Tr::tr("Only the first %1 are listed.").arg(rows);
}

} // namespace

void BacnetTables::Exchanges::add(const decode::BacnetFacts& facts, const decode::FrameContext& context)
{
    if (facts.type <= PduType::UnconfirmedRequest)
        ++requests;
    else if (facts.type <= PduType::ComplexAck)
        ++replies;
    else
        ++failures;
    if (context.request != 0)
        responseTimes.add(context.responseTime);
}

std::vector<Column> BacnetTables::Exchanges::withColumns(std::vector<Column> columns)
{
    columns.insert(columns.end(),
                   {{"requests", Tr::tr("Requests")},
                    {"replies", Tr::tr("Replies")},
                    {"errors", Tr::tr("Errors")},
                    {"mean_response_us", Tr::tr("Mean time"), Unit::Microseconds},
                    {"longest_response_us", Tr::tr("Longest"), Unit::Microseconds}});
    return columns;
}

std::vector<Cell> BacnetTables::Exchanges::withCells(std::vector<Cell> cells) const
{
    cells.insert(cells.end(), {requests, replies, failures, responseTimes.mean(), responseTimes.longest()});
    return cells;
}

void BacnetTables::add(const trace::Record& packet, const decode::BacnetFacts& facts,
                       const decode::FrameContext& context)
{
    Device* sender = senderOf(packet, facts);
    if (sender)
        ++sender->packets;
    // A message counts once, however many packets carry it.
    if (!facts.type || facts.type == PduType::SegmentAck || facts.type > PduType::Abort
        || facts.segmentNumber > 0 || context.awaitsFragments)
        return;

    if (sender)
        sender->exchanges.add(facts, context);
    if (facts.confirmedService)
        m_confirmed[std::size_t(*facts.confirmedService)].add(facts, context);
    if (facts.unconfirmedService)
        m_unconfirmed[std::size_t(*facts.unconfirmedService)].add(facts, context);
    if (facts.type >= PduType::Error) {
        addFailure({packet.source(), *facts.type, facts.confirmedService,
                    facts.reason ? std::optional<std::uint32_t>(*facts.reason) : facts.errorCode});
    }
    if (context.request != 0) {
        m_responseTimes.add(context.responseTime, packet.number);
        m_overall.add(context.responseTime);
    }
}

void BacnetTables::identify(const trace::Record& packet, const decode::BacnetFacts& facts)
{
    if (facts.device)
        senderOf(packet, facts);
}

// Nothing when it is new and the table is full.
std::optional<std::size_t> BacnetTables::idOf(const Address& address)
{
    if (const auto found = m_byAddress.find(address); found != m_byAddress.end())
        return found->second;
    if (m_devices.size() >= maxRows)
        return std::nullopt;
    m_devices.push_back({m_devices.size()});
    return m_byAddress[address] = m_devices.back().id;
}

BacnetTables::Device* BacnetTables::senderOf(const trace::Record& packet, const decode::BacnetFacts& facts)
{
    std::optional<std::size_t>& local = m_byNode[packet.source().value()];
    if (!facts.sourceNetwork && !local)
        local = idOf({packet.source()});
    const std::optional<std::size_t> id = facts.sourceNetwork ? idOf(facts.sender(packet)) : local;
    if (!id)
        return nullptr;
    Device& device = m_devices[*id];
    if (facts.device)
        device.instance = facts.device;
    if (facts.vendor)
        device.vendor = facts.vendor;
    return &device;
}

void BacnetTables::addFailure(const Failure& failure)
{
    if (m_failures.size() < maxRows || m_failures.contains(failure))
        ++m_failures.try_emplace(failure, Tally{m_failures.size()}).first->second.count;
}

Table BacnetTables::devices(const trace::NodeNames& names) const
{
    Table table{"bacnet_devices", Tr::tr("BACnet devices"),
                Exchanges::withColumns({{"instance", Tr::tr("Device"), Unit::Identifier},
                                        {"node", Tr::tr("Node"), Unit::Node},
                                        {"network", Tr::tr("Network"), Unit::Identifier},
                                        {"address", Tr::tr("Address"), Unit::Text},
                                        {"vendor", Tr::tr("Vendor"), Unit::Identifier},
                                        {"packets", Tr::tr("Packets")}}),
                5};
    table.names = names;
    table.note =
        (Tr::tr("What each device sent, and how long it took to reply. Its number is known once it has "
                "sent an I-Am or a change of value.")
         + ' ' + noteOnLimit(m_devices.size()))
            .trimmed();
    for (const auto& [place, id] : m_byAddress) {
        const Device& device = m_devices[id];
        if (device.packets == 0)
            continue;
        const auto& [node, remote] = place;
        QString label = Tr::tr("Node %1").arg(node.toString());
        if (device.instance)
            label = Tr::tr("Device %1").arg(*device.instance);
        else if (remote)
            label = remote->toString();
        table.rows.push_back({device.id,
                              device.exchanges.withCells({device.instance, node, place.network(),
                                                          remote ? remote->macText() : QString(),
                                                          device.vendor, device.packets}),
                              label, place.sentFilter()});
    }
    return table;
}

Table BacnetTables::services() const
{
    Table table{"bacnet_services", Tr::tr("BACnet services"),
                Exchanges::withColumns({{"service", Tr::tr("Service"), Unit::Text}}), 1};
    table.note =
        Tr::tr("Rejects and aborts do not name their service. They are among the errors of each device.");
    for (const Field field : {Field::ApduConfirmedService, Field::ApduUnconfirmedService}) {
        const auto& all = field == Field::ApduConfirmedService ? m_confirmed : m_unconfirmed;
        for (std::size_t service = 0; service < all.size(); ++service) {
            const Exchanges& exchanges = all[service];
            if (exchanges.requests + exchanges.replies + exchanges.failures == 0)
                continue;
            const QString name = serviceName(field, service);
            table.rows.push_back({std::uint64_t(field) << 8 | service, exchanges.withCells({name}), name,
                                  equality(field, service)});
        }
    }
    return table;
}

Table BacnetTables::errors(const trace::NodeNames& names) const
{
    Table table{"bacnet_errors",
                Tr::tr("BACnet errors"),
                {{"node", Tr::tr("From"), Unit::Node},
                 {"type", Tr::tr("Type"), Unit::Text},
                 {"service", Tr::tr("Service"), Unit::Text},
                 {"reason", Tr::tr("Reason"), Unit::Text},
                 {"packets", Tr::tr("Packets")}},
                4};
    table.names = names;
    table.note = noteOnLimit(m_failures.size());
    for (const auto& [failure, tally] : m_failures) {
        const Field reasonField = failure.type == PduType::Error ? Field::ApduErrorCode
            : failure.type == PduType::Reject                    ? Field::ApduRejectReason
                                                                 : Field::ApduAbortReason;
        QStringList terms{equality(Field::ArcnetSource, failure.node.value()),
                          equality(Field::ApduType, std::uint64_t(failure.type))};
        QString service, reason;
        if (failure.service) {
            service = serviceName(Field::ApduConfirmedService, std::uint64_t(*failure.service));
            terms << equality(Field::ApduConfirmedService, std::uint64_t(*failure.service));
        }
        if (failure.reason) {
            reason = valueName(reasonField, *failure.reason);
            terms << equality(reasonField, *failure.reason);
        }
        table.rows.push_back({tally.id,
                              {failure.node, valueName(Field::ApduType, std::uint64_t(failure.type)), service,
                               reason, tally.count},
                              failure.node.toString() + ": " + reason,
                              terms.join(" && ")});
    }
    return table;
}

Table BacnetTables::responseTimes() const
{
    Table table = m_responseTimes.table("bacnet_response_times", Tr::tr("BACnet response times"),
                                        "bacapp.response_time");
    table.note =
        Tr::tr("From the latest request with the same invoke ID to its reply, by the PC's time stamps.");
    return table;
}

} // namespace arcscope::statistics
