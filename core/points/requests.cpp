#include "core/points/requests.h"

#include "core/decode/bacnet_names.h"
#include "core/decode/bacnet_text.h"
#include "core/points/reports.h"

namespace arcscope::points {

using namespace decode::bacnet;
using Result = Outcome::Result;

namespace {

constexpr std::size_t maxPendingRequests = 4096;

bool isPasswordFailure(const decode::BacnetFacts& reply)
{
    return reply.type == PduType::Error && reply.errorCode == std::uint32_t(ErrorCode::PasswordFailure);
}

std::optional<DeviceEvent> commandIn(const Message& message)
{
    constexpr std::uint64_t lastStart = 1, activateChanges = 7;
    const bool restarts = message.facts.confirmedService == ConfirmedService::ReinitializeDevice;
    if (!restarts && message.facts.confirmedService != ConfirmedService::DeviceCommunicationControl)
        return std::nullopt;
    const std::optional<std::uint64_t> action = message.dissection.number(decode::Field::ApduEnumerated);
    if (!action)
        return std::nullopt;
    DeviceEvent command{.kind = DeviceEvent::Kind::CommunicationControl,
                        .stamp = message.stamp,
                        .device = message.receiver(),
                        .detail = nameOf(restarts ? reinitializeNames : communicationNames, *action),
                        .from = message.sender.address,
                        .outcome = Outcome()};
    if (restarts) {
        const bool isStart = *action <= lastStart || *action == activateChanges;
        command.kind = isStart ? DeviceEvent::Kind::Restart : DeviceEvent::Kind::Backup;
    } else if (const auto minutes = message.dissection.number(decode::Field::ApduUnsigned)) {
        command.detail += QString(", %1 min").arg(*minutes);
    }
    return command;
}

// An object without a priority array takes any priority and ignores it (ASHRAE 135, 19.2.1). Where the trace
// does not show which kind it is, a write that states a priority is believed.
void enterWrite(Point& point, const Write& write)
{
    constexpr std::size_t maxWriters = 4;
    std::erase_if(point.writers, [&](const auto& each) { return each.first == write.from; });
    point.writers.emplace(point.writers.begin(), write.from, write.stamp);
    point.writers.resize(std::min(point.writers.size(), maxWriters));
    const ObjectType type = point.id.type;
    const int priority = write.priority.value_or(priorityCount);
    const bool isCommanded =
        point.hasPriorities.value_or(mustHavePriorities(type) || (write.priority && mayHavePriorities(type)));
    if (write.value.isNull()) {
        point.held.erase(priority);
    } else if (isCommanded && priority >= 1 && priority <= priorityCount) {
        Held& held = point.held[priority];
        if (held.value != write.value || held.writer != write.from)
            held = {write.value, write.stamp, {}, write.from};
        held.lastSeen = write.stamp;
    }
}

} // namespace

Outcome outcomeOf(const decode::BacnetFacts& reply, trace::RecordNumber number)
{
    if (reply.type == PduType::SimpleAck || reply.type == PduType::ComplexAck)
        return {Result::Accepted, {}, number};
    return {Result::Refused, reply.failureName(), number};
}

void Requests::add(Catalog& catalog, const Message& message, trace::RecordNumber request)
{
    if (message.facts.type == PduType::ConfirmedRequest)
        return addRequest(catalog, message);
    if (auto entry = m_pending.empty() ? decltype(m_pending)::node_type() : m_pending.extract(request)) {
        if (entry.mapped().command)
            return settleCommand(catalog, message, entry.mapped());
        settleWrites(catalog, message, entry.mapped());
        if (const auto deleted = entry.mapped().deleted; deleted && message.facts.type == PduType::SimpleAck)
            catalog.directory.forgetPoint(message.sender, *deleted);
    }
    if (const Read& read = m_reads[request % m_reads.size()]; message.facts.type == PduType::Error
        && message.facts.errorCode && request != 0 && read.record == request)
        addFailedRead(message, read.target, *message.facts.errorCode);
    if (isPasswordFailure(message.facts) && message.phase == Phase::Within) {
        const auto service = std::uint64_t(message.facts.confirmedService.value_or(ConfirmedService()));
        catalog.events.add({DeviceEvent::Kind::PasswordFailure,
                            message.stamp,
                            message.sender.address,
                            {},
                            nameOf(confirmedServiceNames, service),
                            message.receiver(),
                            outcomeOf(message.facts, message.stamp.record)});
    }
}

void Requests::addRequest(Catalog& catalog, const Message& message)
{
    const auto service = message.facts.confirmedService;
    if (message.phase == Phase::After)
        return;
    if (service == ConfirmedService::ReadProperty && message.facts.object && message.facts.property) {
        m_reads[message.stamp.record % m_reads.size()] = {message.stamp.record,
                                                          {*message.facts.object, *message.facts.property}};
        return;
    }
    Pending pending{message.phase,
                    {},
                    commandIn(message),
                    service == ConfirmedService::DeleteObject ? message.facts.object : std::nullopt};
    if (service == ConfirmedService::WriteProperty || service == ConfirmedService::WritePropertyMultiple) {
        for (const PropertyValue& property : message.properties) {
            pending.writes.push_back({message.stamp, message.sender.address, message.receiver(), property,
                                      Datum(message.dissection, property.items), property.priority});
        }
    }
    if (pending.writes.empty() && !pending.command && !pending.deleted)
        return;

    if (message.phase == Phase::Within && pending.command) {
        pending.firstNumber = catalog.events.add(*pending.command);
    } else if (message.phase == Phase::Within) {
        for (const Write& write : pending.writes)
            pending.firstNumber = catalog.writes.add(write) + 1 - pending.writes.size();
    }
    m_pending.insert_or_assign(message.stamp.record, std::move(pending));
    if (m_pending.size() > maxPendingRequests)
        m_pending.erase(m_pending.begin());
}

// Of several writes in one request, those before the first that failed have been made (ASHRAE 135, 15.10).
void Requests::settleWrites(Catalog& catalog, const Message& reply, Pending& pending)
{
    const Outcome outcome = outcomeOf(reply.facts, reply.stamp.record);
    const auto firstFailed = std::ranges::find_if(pending.writes, [&](const Write& write) {
        return write.target.object == reply.facts.object && write.target.property == reply.facts.property;
    });
    const auto made = firstFailed == pending.writes.end() ? 0 : firstFailed - pending.writes.begin();
    for (std::ptrdiff_t i = 0; i < std::ssize(pending.writes); ++i) {
        Write& write = pending.writes[std::size_t(i)];
        write.device = reply.sender.address; // a request may be broadcast to find its router
        write.outcome = i < made ? Outcome{Result::Accepted, {}, outcome.reply} : outcome;
        if (i > made && firstFailed != pending.writes.end())
            write.outcome.reason = "not-tried";
        if (pending.phase == Phase::Within)
            catalog.writes.replace(pending.firstNumber + std::uint64_t(i), write);
        if (write.outcome.result != Result::Accepted || write.target.object.instance == ObjectId::wildcard)
            continue;
        if (Point* point = catalog.directory.point(reply.sender, write.target.object)) {
            point->isInPeriod |= pending.phase == Phase::Within;
            if (write.target.property == PresentValue && !write.target.index)
                enterWrite(*point, write);
        }
    }
}

void Requests::settleCommand(Catalog& catalog, const Message& reply, Pending& pending)
{
    DeviceEvent command = pending.command.value_or(DeviceEvent());
    const Outcome outcome = outcomeOf(reply.facts, reply.stamp.record);
    command.device = reply.sender.address;
    command.outcome = outcome;
    if (command.kind == DeviceEvent::Kind::Restart && outcome.result == Result::Accepted)
        reply.sender.restart = command.stamp;
    if (isPasswordFailure(reply.facts)) {
        const auto service = std::uint64_t(reply.facts.confirmedService.value_or(ConfirmedService()));
        command.kind = DeviceEvent::Kind::PasswordFailure;
        command.detail.prepend(nameOf(confirmedServiceNames, service) + ' ');
    }
    if (pending.phase == Phase::Within)
        catalog.events.replace(pending.firstNumber, command);
}

} // namespace arcscope::points
