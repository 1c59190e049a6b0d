#include "core/decode/bacnet_summary.h"

#include "core/base/tr.h"
#include "core/decode/bacnet_facts.h"
#include "core/decode/field_text.h"
#include "core/decode/text.h"

namespace arcscope::decode::bacnet {

namespace {

constexpr std::size_t longestList = 160; // bytes of text, after which the rest is left to the tree

void appendService(std::string& out, const Value* service)
{
    static const Phrase unknown(QT_TR_NOOP("Service %1"));
    if (!service)
        return unknown.append(out, {"?"});
    const std::string_view name = infoOf(service->field).names->of(service->number);
    if (name.empty())
        return unknown.append(out, {std::to_string(service->number)});
    out += char(QChar::toUpper(char32_t(name[0])));
    out += name.substr(1);
}

// Says the parameters that matter in their order: "analog-input 1 present-value = 21.5, units = percent".
class ParameterWriter {
public:
    ParameterWriter(std::string& out, const Dissection& dissection)
        : m_out(out)
        , m_dissection(dissection)
    {
    }

    void writeAll()
    {
        const std::size_t limit = m_out.size() + longestList;
        for (const Value& value : m_dissection.values()) {
            if (value.field < Field::ApduObject || value.field >= Field::Data || value.isHidden())
                continue;
            if (m_out.size() > limit) {
                m_out += " …";
                return;
            }
            write(value);
        }
        endValue();
    }

    void writeItems(std::span<const Value> items)
    {
        const std::size_t start = m_out.size();
        m_valueDepth = 1;
        m_valueStart = start;
        for (const Value& value : items) {
            if (!value.isHidden())
                write(value);
        }
        endValue();
        m_out.erase(start, 1);
    }

private:
    void write(const Value& value)
    {
        static const Phrase atPriority(QT_TR_NOOP("at priority")), byVendor(QT_TR_NOOP("vendor")),
            devices(QT_TR_NOOP("devices")), numbered(QT_TR_NOOP("property")), failed(QT_TR_NOOP("failed:"));
        if (value.depth <= m_valueDepth)
            endValue();
        if (value.depth <= m_eventDepth)
            m_eventDepth = 0;
        if (value.meaning && value.meaning->inSummary)
            return labelled(value);
        switch (value.field) {
        case Field::ApduValue:
            m_out += " =";
            m_valueDepth = m_valueDepth > 0 ? m_valueDepth : value.depth;
            m_hasItem = false;
            m_valueStart = m_out.size();
            return;
        case Field::ApduGroup:
            m_eventDepth =
                value.meaning && value.meaning->label == "notification" ? value.depth : m_eventDepth;
            return;
        case Field::ApduObject:
            if (m_valueDepth == 0 && std::exchange(m_hasProperty, false))
                m_out += ';';
            return item(value);
        case Field::ApduProperty:
            if (m_valueDepth == 0 && std::exchange(m_hasProperty, true))
                m_out += ',';
            if (infoOf(value.field).names->of(value.number).empty())
                return word(numbered, value);
            return item(value);
        case Field::ApduArrayIndex:
            appendDecimal(m_out += '[', value.number);
            m_out += ']';
            return;
        case Field::ApduPriority: return word(atPriority, value);
        case Field::ApduVendor: return word(byVendor, value);
        case Field::ApduLowLimit: return word(devices, value);
        case Field::ApduHighLimit: return appendDecimal(m_out += '-', value.number);
        case Field::ApduErrorCode: return word(failed, value);
        case Field::ApduToState: return appendReadable(m_out += " → ", m_dissection, value);
        case Field::ApduDate:
        case Field::ApduTime:
            if (m_valueDepth > 0 || value.number != UINT32_MAX) // which stands for "never"
                item(value);
            return;
        case Field::ApduObjectName:
        case Field::ApduFromState: return item(value);
        case Field::ApduErrorClass:
        case Field::ApduObjectType:
        case Field::ApduInstance: return;
        default:
            // Text outside a value may be a password, which does not belong in a list that others see.
            if (m_valueDepth > 0 && m_eventDepth == 0)
                item(value);
        }
    }

    void endValue()
    {
        static const Phrase empty(QT_TR_NOOP("(empty)"));
        if (std::exchange(m_valueDepth, 0) > 0 && m_out.size() == m_valueStart)
            empty.append(m_out += ' ');
    }

    void labelled(const Value& value)
    {
        if (value.field == Field::ApduGroup) { // its items follow
            m_out.append(m_out.size() > m_valueStart ? "; " : " ").append(value.meaning->label) += ':';
            m_hasItem = false;
            return;
        }
        if (!value.meaning->label.empty())
            (m_out += ' ') += value.meaning->label;
        appendReadable(m_out += ' ', m_dissection, value);
    }

    void word(const Phrase& phrase, const Value& value)
    {
        phrase.append(m_out += ' ');
        appendReadable(m_out += ' ', m_dissection, value);
    }

    void item(const Value& value)
    {
        const bool completesDate =
            std::exchange(m_lastItem, value.field) == Field::ApduDate && value.field == Field::ApduTime;
        m_out += m_valueDepth > 0 && std::exchange(m_hasItem, true) && !completesDate ? ", " : " ";
        if (value.field == Field::ApduNull)
            m_out += "null";
        else
            appendReadable(m_out, m_dissection, value);
    }

    std::string& m_out;
    const Dissection& m_dissection;
    std::uint8_t m_valueDepth = 0; // 0 outside a property's value
    std::uint8_t m_eventDepth = 0; // 0 outside a logged event, of which no more is said than of a sent one
    std::size_t m_valueStart = 0;  // in the text
    Field m_lastItem = Field::Frame;
    bool m_hasItem = false;
    bool m_hasProperty = false;
};

// Without these parameters, the request ends the subscription (ASHRAE 135, 13.14.1).
bool cancelsSubscription(const Dissection& dissection, ConfirmedService service)
{
    return (service == ConfirmedService::SubscribeCov || service == ConfirmedService::SubscribeCovProperty)
        && dissection.damage() == Damage::None && !dissection.first(Field::ApduBoolean)
        && !dissection.first(Field::ApduLifetime);
}

// "(from 100:4)". A message for every network says nothing of that.
void appendRoute(std::string& out, const Dissection& dissection)
{
    static const Phrase from(QT_TR_NOOP("(from %1)")), to(QT_TR_NOOP("(to %1)")),
        both(QT_TR_NOOP("(from %1 to %2)"));
    const auto [source, destination] = remoteEnds(dissection);
    const auto say = [](const Remote& remote) { return remote.readable().toStdString(); };
    if (source && destination)
        both.append(out += ' ', {say(*source), say(*destination)});
    else if (source || destination)
        (source ? from : to).append(out += ' ', {say(source ? *source : *destination)});
}

void appendNetworkMessage(std::string& out, const Dissection& dissection)
{
    static const Phrase unknown(QT_TR_NOOP("Network message %1"));
    const Value* type = dissection.first(Field::NpduMessageType);
    if (!type) {
        out += "BACnet";
        return;
    }
    if (infoOf(type->field).names->of(type->number).empty())
        unknown.append(out, {readable(dissection, type->field)});
    else
        appendReadable(out, dissection, *type);

    const std::size_t start = out.size();
    for (const Value& value : dissection.values()) {
        if (value.field != Field::NpduDnet || value.offset < type->offset)
            continue;
        if (out.size() > start + longestList) {
            out += " …";
            break;
        }
        out += out.size() == start ? " " : ", ";
        appendDecimal(out, value.number);
    }
    if (const Value* reason = dissection.first(Field::NpduRejectReason))
        appendReadable(out += ": ", dissection, *reason);
}

void appendApplicationMessage(std::string& out, const Dissection& dissection)
{
    static const Phrase acknowledged(QT_TR_NOOP("acknowledged")), reply(QT_TR_NOOP("reply")),
        cancel(QT_TR_NOOP("cancel")), segment(QT_TR_NOOP("segment %1")),
        lastSegment(QT_TR_NOOP("segment %1, the last; not reassembled")),
        whole(QT_TR_NOOP("(reassembled from %1 segments)")),
        received(QT_TR_NOOP("Segments received up to %1")), missed(QT_TR_NOOP("Segments missing after %1")),
        rejected(QT_TR_NOOP("Request %1 rejected: %2")), aborted(QT_TR_NOOP("Request %1 aborted: %2"));
    const auto say = [&](Field field) { return readable(dissection, field); };
    const Value* service = dissection.first(Field::ApduConfirmedService);
    const auto type = PduType(dissection.number(Field::ApduType).value_or(0));
    switch (type) {
    case PduType::SegmentAck:
        return (dissection.number(Field::ApduNegative) == 1U ? missed : received)
            .append(out, {say(Field::ApduSequenceNumber)});
    case PduType::Reject:
        return rejected.append(out, {say(Field::ApduInvokeId), say(Field::ApduRejectReason)});
    case PduType::Abort: return aborted.append(out, {say(Field::ApduInvokeId), say(Field::ApduAbortReason)});
    case PduType::UnconfirmedRequest:
        appendService(out, dissection.first(Field::ApduUnconfirmedService));
        break;
    case PduType::ConfirmedRequest:
        appendService(out, service);
        if (service && cancelsSubscription(dissection, ConfirmedService(service->number)))
            cancel.append(out += ' ');
        break;
    case PduType::SimpleAck: appendService(out, service); return acknowledged.append(out += ' ');
    case PduType::ComplexAck:
        appendService(out, service);
        if (!dissection.first(Field::ApduValue))
            reply.append(out += ' ');
        break;
    case PduType::Error: appendService(out, service); break;
    default: out += "BACnet"; return;
    }
    if (const auto parts = dissection.number(Field::ApduPartCount)) {
        ParameterWriter(out, dissection).writeAll();
        if (*parts > 1)
            whole.append(out += ' ', {std::to_string(*parts)});
        return;
    }
    if (dissection.number(Field::ApduSegmented) == 1U) {
        const bool isLast = dissection.number(Field::ApduMoreSegments) == 0U;
        (isLast ? lastSegment : segment).append(out += ", ", {say(Field::ApduSequenceNumber)});
    }
    ParameterWriter(out, dissection).writeAll();
}

} // namespace

void appendNetworkSummary(std::string& out, const Dissection& dissection)
{
    appendNetworkMessage(out, dissection);
    appendRoute(out, dissection);
}

void appendApplicationSummary(std::string& out, const Dissection& dissection)
{
    appendApplicationMessage(out, dissection);
    appendRoute(out, dissection);
}

void appendItems(std::string& out, const Dissection& dissection, std::span<const Value> items)
{
    ParameterWriter(out, dissection).writeItems(items);
}

} // namespace arcscope::decode::bacnet
