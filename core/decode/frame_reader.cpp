#include "core/decode/frame_reader.h"

#include "core/arcnet/packet.h"

namespace arcscope::decode {

void FrameReader::putMade(Field field, std::size_t size, ByteView content)
{
    if (!wants(field) || size > left())
        return;
    Bytes& made = m_result->m_made;
    add(field, size, std::uint64_t(made.size()) << 32 | content.size(), 0).made = true;
    made.insert(made.end(), content.begin(), content.end());
}

void FrameReader::putParts(Field length, Field part, const Reassembled& whole)
{
    put(length, 0, whole.bytes.size());
    ++m_depth;
    for (const trace::RecordNumber number : whole.parts)
        put(part, 0, number);
    --m_depth;
}

FrameReader FrameReader::within(Origin origin) const
{
    const ByteView bytes = m_result->bytes(origin);
    FrameReader inner = *this;
    inner.m_origin = origin;
    inner.m_frame = bytes.data();
    inner.m_at = 0;
    inner.m_end = bytes.size();
    return inner;
}

void FrameReader::limit(std::size_t size)
{
    if (size <= left())
        m_end = m_at + size;
    else
        mark(Damage::TooShort);
}

bool FrameReader::mayBePadding() const
{
    const std::size_t length = record().data().size();
    return left() <= maxPadding && m_end == m_result->bytes(m_origin).size()
        && length >= arcnet::shortestLongPacket && length < arcnet::shortestLongPacket + maxPadding;
}

void FrameReader::fail(Damage damage)
{
    if (m_ok)
        mark(damage);
    m_ok = false;
    m_at = m_end;
}

void FrameReader::mark(Damage damage)
{
    if (m_result->m_damage != Damage::None || isQuoted() || (m_onlyStart && damage == Damage::TooShort))
        return;
    const bool cut = damage == Damage::TooShort && record().originalLength > record().frame.size();
    m_result->m_damage = cut ? Damage::CutByCapture : damage;
    m_result->m_damageOrigin = m_origin;
    m_result->m_damageOffset = m_at;
}

void FrameReader::grow()
{
    m_result->m_values.resize(2 * m_result->m_values.size() + 64);
}

} // namespace arcscope::decode
