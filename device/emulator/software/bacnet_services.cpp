#include "device/emulator/software/bacnet_services.h"

namespace arcscope::emulator::bacnet {

using decode::bacnet::ConfirmedService;
using decode::bacnet::PduType;
using decode::bacnet::RejectReason;

namespace {

TagWriter replyTo(const Request& request, PduType type)
{
    return TagWriter({pduByte(type), request.invokeId, std::uint8_t(request.service)});
}

TagWriter& appendError(TagWriter& reply, const AccessError& error)
{
    return reply.enumerated(error.errorClass).enumerated(std::uint32_t(error.code));
}

Bytes errorReply(const Request& request, const AccessError& error)
{
    TagWriter reply = replyTo(request, PduType::Error);
    return appendError(reply, error).bytes();
}

Bytes notUnderstood(const Request& request)
{
    return rejection(request,
                     request.parameters.atEnd() ? RejectReason::MissingParameter : RejectReason::InvalidTag);
}

std::optional<PropertyReference> takeReference(wire::Reader& parameters, const Objects& objects)
{
    const auto object = takeObject(parameters, 0);
    const auto property = takeNumber(parameters, 1);
    const auto index = takeNumber(parameters, 2);
    if (!object || !property)
        return std::nullopt;
    return PropertyReference{objects.resolve(*object), *property, index};
}

Bytes readProperty(Request& request, const Objects& objects, Instant now)
{
    const std::optional<PropertyReference> reference = takeReference(request.parameters, objects);
    if (!reference || !request.parameters.atEnd())
        return notUnderstood(request);
    const auto result = objects.read(*reference, now);
    if (const auto* error = std::get_if<AccessError>(&result))
        return errorReply(request, *error);
    TagWriter reply = replyTo(request, PduType::ComplexAck);
    reply.contextObject(0, reference->object).contextNumber(1, reference->property);
    if (reference->index)
        reply.contextNumber(2, *reference->index);
    return reply.enclose(3, std::get<TagWriter>(result)).bytes();
}

void appendResult(const PropertyReference& reference, const Objects& objects, Instant now, TagWriter& reply)
{
    reply.contextNumber(2, reference.property);
    if (reference.index)
        reply.contextNumber(3, *reference.index);
    const auto result = objects.read(reference, now);
    if (const auto* error = std::get_if<AccessError>(&result))
        appendError(reply.open(5), *error).close(5);
    else
        reply.enclose(4, std::get<TagWriter>(result));
}

Bytes readPropertyMultiple(Request& request, const Objects& objects, Instant now)
{
    wire::Reader& parameters = request.parameters;
    TagWriter reply = replyTo(request, PduType::ComplexAck);
    do {
        const auto asked = takeObject(parameters, 0);
        if (!asked || !takeOpening(parameters, 1))
            return notUnderstood(request);
        const ObjectId object = objects.resolve(*asked);
        reply.contextObject(0, object).open(1);
        do {
            const auto property = takeNumber(parameters, 0);
            if (!property)
                return notUnderstood(request);
            const auto index = takeNumber(parameters, 1);
            std::vector<std::uint32_t> meant;
            if (*property == decode::bacnet::AllProperties || *property == decode::bacnet::RequiredProperties)
                meant = objects.propertiesOf(object);
            if (meant.empty())
                meant.push_back(*property);
            for (const std::uint32_t each : meant)
                appendResult({object, each, index}, objects, now, reply);
        } while (!takeClosing(parameters, 1));
        reply.close(1);
    } while (!parameters.atEnd());
    return reply.bytes();
}

Bytes writeProperty(Request& request, Objects& objects, Instant now)
{
    wire::Reader& parameters = request.parameters;
    const std::optional<PropertyReference> reference = takeReference(parameters, objects);
    if (!reference || !takeOpening(parameters, 3))
        return notUnderstood(request);
    WrittenValue value;
    if (const auto real = takeReal(parameters))
        value = *real;
    else if (const auto state = takeEnumerated(parameters))
        value = *state;
    else if (!takeNull(parameters))
        return errorReply(request, {2, decode::bacnet::ErrorCode::InvalidDataType});
    if (!takeClosing(parameters, 3))
        return notUnderstood(request);
    const std::uint32_t priority = takeNumber(parameters, 4).value_or(decode::bacnet::priorityCount);
    if (priority < 1 || priority > decode::bacnet::priorityCount)
        return rejection(request, RejectReason::ParameterOutOfRange);
    const std::optional<AccessError> error = objects.write(*reference, value, int(priority), now);
    return error ? errorReply(request, *error) : replyTo(request, PduType::SimpleAck).bytes();
}

} // namespace

Bytes rejection(const Request& request, RejectReason reason)
{
    return {pduByte(PduType::Reject), request.invokeId, std::uint8_t(reason)};
}

Bytes carryOut(Request request, Objects& objects, Instant now)
{
    switch (request.service) {
    case ConfirmedService::ReadProperty: return readProperty(request, objects, now);
    case ConfirmedService::ReadPropertyMultiple: return readPropertyMultiple(request, objects, now);
    case ConfirmedService::WriteProperty: return writeProperty(request, objects, now);
    default: return rejection(request, RejectReason::UnrecognizedService);
    }
}

} // namespace arcscope::emulator::bacnet
