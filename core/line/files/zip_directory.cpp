#include "core/line/files/zip_directory.h"

namespace arcscope::line {

QByteArray zipNumber(std::uint64_t value, int size)
{
    QByteArray bytes;
    for (int i = 0; i < size; ++i, value >>= 8)
        bytes += char(value);
    return bytes;
}

bool ZipDirectory::add(const QByteArray& fields, const QByteArray& name, std::uint64_t start,
                       std::uint64_t end)
{
    if (m_entries + 1 >= 0xFFFF || end >= 0xFFFF'FFFF)
        return false;
    m_records += "PK\x01\x02" + zipNumber(20, 2) + fields + zipNumber(0, 12) + zipNumber(start, 4) + name;
    ++m_entries;
    m_offset = end;
    return true;
}

QByteArray ZipDirectory::bytes() const
{
    const QByteArray count = zipNumber(m_entries, 2);
    return m_records + "PK\x05\x06" + zipNumber(0, 4) + count + count + zipNumber(m_records.size(), 4)
        + zipNumber(m_offset, 4) + zipNumber(0, 2);
}

} // namespace arcscope::line
