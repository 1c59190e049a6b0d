#include "core/decode/dissection.h"

#include "core/decode/protocols.h"

namespace arcscope::decode {

namespace {

void decodeFrame(FrameReader& in, std::optional<Timestamp> previousShown)
{
    const FrameContext& context = in.context();
    const trace::Record& record = in.record();
    // Unsigned, because a damaged file's times may be too far apart for a Duration.
    const auto since = [&](Timestamp start) {
        return std::uint64_t(record.time.time_since_epoch().count())
            - std::uint64_t(start.time_since_epoch().count());
    };
    in.openProtocol(Field::Frame);
    in.put(Field::FrameNumber, 0, record.number);
    in.put(Field::FrameTime, 0, since(Timestamp()));
    in.put(Field::FrameTimeEpoch, 0, since(Timestamp()));
    in.put(Field::FrameTimeRelative, 0, since(context.first.value_or(record.time)));
    in.put(Field::FrameTimeDelta, 0, since(context.previous.value_or(record.time)));
    in.put(Field::FrameTimeDeltaShown, 0, since(previousShown.value_or(record.time)));
    in.put(Field::FrameTimeOrdered, 0, std::uint64_t(record.orderedTime().time_since_epoch().count()));
    in.put(Field::FrameLength, 0, std::max<std::size_t>(record.originalLength, record.frame.size()));
    in.put(Field::FrameCapturedLength, 0, record.frame.size());
    if (record.droppedBefore > 0)
        in.put(Field::FrameDropCount, 0, record.droppedBefore);
    if (!record.comment.empty())
        in.put(Field::FrameComment, 0);
}

} // namespace

void decodeData(FrameReader& in)
{
    if (in.left() == 0)
        return;
    in.openProtocol(Field::Data);
    in.put(Field::DataLength, 0, in.left());
    in.takeBytes(Field::DataBytes, in.left());
}

Dissection::Dissection(const FieldSet& wanted)
{
    for (const FieldInfo& info : allFields()) {
        m_wanted[std::size_t(info.field)] = wanted.contains(info.field);
        if (wanted.contains(info.field)) {
            m_deepest = info.field;
            m_wantsFrame |= info.field < Field::Event;
            m_wantsTagFields |= info.field >= Field::ApduValueName && info.field < Field::Data;
        }
    }
    // The exception to the order of fields: ICMP quotes IP headers, and IP carries IP.
    if (m_deepest >= Field::Ip)
        m_deepest = std::max(m_deepest, Field::Icmpv6);
}

void Dissection::decode(const trace::Record& record, const FrameContext& context)
{
    m_record = record;
    m_datagram = context.datagram;
    m_message = context.message;
    m_described = nullptr;
    m_count = 0;
    m_made.clear();
    m_damage = Damage::None;

    FrameReader in(*this, context);
    m_protocol = Field::Frame;
    if (m_wantsFrame)
        decodeFrame(in, m_previousShown);
    if (in.needs(Field::Line))
        decodeLine(in);
    switch (record.kind()) {
    case trace::RecordKind::Packet:
        if (in.needs(Field::Arcnet))
            decodeArcnet(in);
        break;
    case trace::RecordKind::Event: decodeEvent(in); break;
    }

    if (record.outcome.isBad()) {
        m_damage = Damage::BadCrc;
        return FrameReader(*this, context).put(Field::Damage, record.frame.size(), std::uint64_t(m_damage));
    }
    if (m_damage == Damage::None && record.isCutShort()) {
        m_damage = Damage::CutByCapture;
        m_damageOrigin = Origin::Frame;
        m_damageOffset = record.frame.size();
    }
    if (m_damage != Damage::None) {
        FrameReader rest = FrameReader(*this, context).within(m_damageOrigin);
        rest.skip(m_damageOffset);
        rest.put(Field::Malformed, rest.left(), std::uint64_t(m_damage));
        rest.put(Field::Damage, rest.left(), std::uint64_t(m_damage));
    }
}

const Value* Dissection::first(Field field) const
{
    const auto all = values();
    const auto found = std::ranges::find(all, field, &Value::field);
    return found == all.end() ? nullptr : &*found;
}

std::optional<std::uint64_t> Dissection::number(Field field) const
{
    const Value* value = first(field);
    return value ? std::optional(value->number) : std::nullopt;
}

ByteView Dissection::bytes(const Value& value) const
{
    if (value.made)
        return ByteView(m_made).subspan(value.number >> 32, std::uint32_t(value.number));
    if (value.field == Field::FrameComment)
        return {reinterpret_cast<const std::uint8_t*>(m_record.comment.data()), m_record.comment.size()};
    return bytes(value.origin).subspan(value.offset + value.header, value.length - value.header);
}

ByteView Dissection::bytes(Origin origin) const
{
    if (origin == Origin::Frame)
        return m_record.frame;
    const auto& whole = origin == Origin::Datagram ? m_datagram : m_message;
    return whole ? ByteView(whole->bytes) : ByteView();
}

} // namespace arcscope::decode
