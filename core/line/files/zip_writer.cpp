#include "core/line/files/zip_writer.h"

#include "core/base/tr.h"

#include <zlib.h>

namespace arcscope::line {

namespace {

ByteView deflated(ByteView content, Bytes& room)
{
    z_stream stream{};
    if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, -MAX_WBITS, 8, Z_DEFAULT_STRATEGY) != Z_OK)
        throw std::bad_alloc();
    room.resize(deflateBound(&stream, uLong(content.size())));
    stream.next_in = const_cast<Bytef*>(content.data());
    stream.avail_in = uInt(content.size());
    stream.next_out = room.data();
    stream.avail_out = uInt(room.size());
    deflate(&stream, Z_FINISH);
    const std::size_t size = stream.total_out;
    deflateEnd(&stream);
    return ByteView(room).first(size);
}

} // namespace

ZipWriter::ZipWriter(const QString& path, const trace::InputFiles& inputs)
    : m_path(path)
    , m_file(path, trace::Content::Other, inputs)
{
}

// The fields are those of PKWARE's APPNOTE, 4.3.7.
void ZipWriter::add(const QByteArray& name, ByteView content)
{
    const ByteView packed = deflated(content, m_packed);
    constexpr std::uint32_t date = 0x0021'0000; // 1980-01-01, so that a seed always gives the same bytes
    const QByteArray fields = zipNumber(20, 2) + zipNumber(0, 2) + zipNumber(Z_DEFLATED, 2)
        + zipNumber(date, 4) + zipNumber(crc32_z(0, content.data(), content.size()), 4)
        + zipNumber(packed.size(), 4) + zipNumber(content.size(), 4) + zipNumber(name.size(), 2);
    const QByteArray opening = "PK\x03\x04" + fields + zipNumber(0, 2) + name;
    const std::uint64_t start = m_directory.offset();
    if (!m_directory.add(fields, name, start, start + opening.size() + packed.size())) {
        throw Error(Error::Kind::Disk, Tr::tr("%1 would be too large for a sigrok session.").arg(m_path),
                    Tr::tr("Choose a shorter time, or another format."));
    }
    m_file.write(viewOf(opening));
    m_file.write(packed);
}

void ZipWriter::commit()
{
    m_file.write(viewOf(m_directory.bytes()));
    m_file.commit();
}

} // namespace arcscope::line
