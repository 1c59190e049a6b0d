// Byte buffers and views of them.
#pragma once

#include <QByteArray>
#include <QString>

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace arcscope {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;
using ByteSpan = std::span<std::uint8_t>;

inline ByteView viewOf(const QByteArray& bytes)
{
    return {reinterpret_cast<const std::uint8_t*>(bytes.constData()), std::size_t(bytes.size())};
}

inline ByteView bytesOf(std::string_view text)
{
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

inline QByteArray toByteArray(ByteView bytes)
{
    return {reinterpret_cast<const char*>(bytes.data()), qsizetype(bytes.size())};
}

inline Bytes toBytes(ByteView bytes)
{
    return {bytes.begin(), bytes.end()};
}

// Lower-case digits, with the separator between bytes if one is given.
inline QString toHex(ByteView bytes, char separator = '\0')
{
    return QString::fromLatin1(toByteArray(bytes).toHex(separator));
}

// "0x2A", as the datasheets write register values.
inline QString hexByte(std::uint8_t value)
{
    return "0x" + QString::number(value, 16).toUpper().rightJustified(2, '0');
}

} // namespace arcscope
