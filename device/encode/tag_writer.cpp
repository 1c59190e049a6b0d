#include "device/encode/tag_writer.h"

#include "device/encode/wire.h"

#include <bit>

namespace arcscope::encode {

using decode::bacnet::ObjectId;

TagWriter& TagWriter::null()
{
    header(NullTag, 0);
    return *this;
}

TagWriter& TagWriter::boolean(bool value)
{
    header(BooleanTag, value ? 1 : 0);
    return *this;
}

TagWriter& TagWriter::number(std::uint32_t value)
{
    return integer(UnsignedTag, value, 1);
}

TagWriter& TagWriter::real(float value)
{
    return integer(RealTag, std::bit_cast<std::uint32_t>(value), 4);
}

TagWriter& TagWriter::text(const QString& value)
{
    constexpr std::uint8_t utf8CharacterSet = 0;
    const QByteArray utf8 = value.toUtf8();
    header(TextTag, 1 + utf8.size());
    m_bytes.push_back(utf8CharacterSet);
    wire::append(m_bytes, viewOf(utf8));
    return *this;
}

TagWriter& TagWriter::bits(std::size_t count, std::initializer_list<std::size_t> set)
{
    Bytes field((count + 7) / 8);
    for (const std::size_t bit : set)
        field[bit / 8] |= 0x80 >> (bit % 8);
    header(BitsTag, 1 + field.size());
    m_bytes.push_back(std::uint8_t(8 * field.size() - count));
    wire::append(m_bytes, field);
    return *this;
}

TagWriter& TagWriter::enumerated(std::uint32_t value)
{
    return integer(EnumeratedTag, value, 1);
}

TagWriter& TagWriter::object(ObjectId id)
{
    return integer(ObjectTag, id.packed(), 4);
}

TagWriter& TagWriter::contextNumber(std::uint8_t tag, std::uint32_t value)
{
    return integer(contextTag(tag), value, 1);
}

TagWriter& TagWriter::contextObject(std::uint8_t tag, ObjectId id)
{
    return integer(contextTag(tag), id.packed(), 4);
}

TagWriter& TagWriter::open(std::uint8_t tag)
{
    m_bytes.push_back(contextTag(tag) | Opening);
    return *this;
}

TagWriter& TagWriter::close(std::uint8_t tag)
{
    m_bytes.push_back(contextTag(tag) | Closing);
    return *this;
}

TagWriter& TagWriter::append(const TagWriter& more)
{
    wire::append(m_bytes, more.bytes());
    return *this;
}

TagWriter& TagWriter::enclose(std::uint8_t tag, const TagWriter& inner)
{
    return open(tag).append(inner).close(tag);
}

void TagWriter::header(std::uint8_t tagAndClass, std::size_t length)
{
    constexpr std::size_t twoByteLength = 254;
    m_bytes.push_back(std::uint8_t(tagAndClass | std::min<std::size_t>(length, LengthFollows)));
    if (length >= LengthFollows)
        m_bytes.push_back(std::uint8_t(std::min(length, twoByteLength)));
    if (length >= twoByteLength)
        wire::appendNumber(m_bytes, length, 2);
}

TagWriter& TagWriter::integer(std::uint8_t tagAndClass, std::uint32_t value, std::size_t minSize)
{
    const std::size_t size = std::max<std::size_t>(minSize, (std::bit_width(value) + 7) / 8);
    header(tagAndClass, size);
    wire::appendNumber(m_bytes, value, size);
    return *this;
}

} // namespace arcscope::encode
