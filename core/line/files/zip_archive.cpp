#include "core/line/files/zip_archive.h"

#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/line/files/file_limits.h"
#include "core/line/files/zip_directory.h"

#include <QtEndian>

#include <zip.h>

namespace arcscope::line {

namespace {

constexpr std::uint64_t maxZipDirectorySize = 32 << 20; // libzip holds all of it in memory

ZipDirectory directoryFromEntries(const platform::File& file)
{
    constexpr int packedSizeAt = 18;
    constexpr int nameSizeAt = 26;
    constexpr int extraSizeAt = 28;
    constexpr std::size_t maxNameSize = 256;
    const std::uint64_t fileSize = file.size();
    ZipDirectory directory;
    Bytes room(ZipDirectory::headerSize + maxNameSize);
    for (;;) {
        const std::uint64_t start = directory.offset();
        QByteArray opening = toByteArray(ByteView(room).first(file.readAt(start, room)));
        const auto nameSize = qFromLittleEndian<quint16>(&room[nameSizeAt]);
        const std::uint64_t data =
            start + ZipDirectory::headerSize + nameSize + qFromLittleEndian<quint16>(&room[extraSizeAt]);
        if (!opening.startsWith("PK\x03\x04") || nameSize > maxNameSize || data >= fileSize)
            return directory;
        const auto packedSize =
            std::min<std::uint64_t>(qFromLittleEndian<quint32>(&room[packedSizeAt]), fileSize - data);
        opening.replace(packedSizeAt, 4, zipNumber(packedSize, 4));
        if (!directory.add(opening.mid(4, ZipDirectory::fieldsSize),
                           opening.mid(ZipDirectory::headerSize, nameSize), start, data + packedSize))
            return directory;
    }
}

} // namespace

struct ZipArchive::Source {
    const platform::File& file;
    std::uint64_t size = file.size();
    QByteArray ending{}; // stands in for the file's bytes after `size`
    std::uint64_t offset = 0;
    std::uint64_t budget = maxZipDirectorySize;
    zip_error_t error{};

    static zip_int64_t serve(void* self, void* data, zip_uint64_t length, zip_source_cmd_t command)
    {
        return static_cast<Source*>(self)->serve(data, length, command);
    }

    std::uint64_t fullSize() const { return size + std::uint64_t(ending.size()); }

    std::size_t read(ByteSpan into) const
    {
        std::size_t count = 0;
        if (offset < size)
            count = file.readAt(offset, into.first(std::min<std::uint64_t>(into.size(), size - offset)));
        for (; count < into.size() && offset + count >= size && offset + count < fullSize(); ++count)
            into[count] = std::uint8_t(ending.at(qsizetype(offset + count - size)));
        return count;
    }

    zip_int64_t serve(void* data, zip_uint64_t length, zip_source_cmd_t command)
    {
        switch (command) {
        case ZIP_SOURCE_SUPPORTS: return ZIP_SOURCE_SUPPORTS_SEEKABLE;
        case ZIP_SOURCE_OPEN: offset = 0; return 0;
        case ZIP_SOURCE_TELL: return zip_int64_t(offset);
        case ZIP_SOURCE_ERROR: return zip_error_to_data(&error, data, length);
        case ZIP_SOURCE_READ: {
            const std::size_t count = read({static_cast<std::uint8_t*>(data), std::min(length, budget)});
            offset += count;
            budget -= count;
            return zip_int64_t(count);
        }
        case ZIP_SOURCE_SEEK: {
            const zip_int64_t target =
                zip_source_seek_compute_offset(offset, fullSize(), data, length, &error);
            if (target < 0)
                return -1;
            offset = std::uint64_t(target);
            return 0;
        }
        case ZIP_SOURCE_STAT: {
            auto* status = static_cast<zip_stat_t*>(data);
            zip_stat_init(status);
            status->size = fullSize();
            status->valid = ZIP_STAT_SIZE;
            return sizeof(zip_stat_t);
        }
        default: return 0;
        }
    }
};

ZipArchive::ZipArchive(const platform::File& file)
    : m_source(new Source{file})
    , m_zip(nullptr, zip_discard)
{
    if (!open()) {
        const ZipDirectory directory = directoryFromEntries(file);
        m_source->size = directory.offset();
        m_source->ending = directory.bytes();
        m_isCut = true;
        if (!open())
            throw cutShortError();
    }
    m_source->budget = std::numeric_limits<std::uint64_t>::max();

    const auto count = std::uint64_t(zip_get_num_entries(m_zip.get(), 0));
    for (std::uint64_t index = 0; index < count; ++index) {
        if (zip_stat_t status; zip_stat_index(m_zip.get(), index, ZIP_FL_ENC_RAW, &status) == 0)
            m_entries.push_back({status.name, index, status.size});
    }
}

ZipArchive::~ZipArchive() = default;

bool ZipArchive::open()
{
    m_source->budget = maxZipDirectorySize;
    zip_source_t* source = zip_source_function_create(Source::serve, m_source.get(), nullptr);
    m_zip.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (m_zip)
        return true;
    zip_source_free(source);
    if (m_source->budget == 0)
        throw beyondLimit(Tr::tr("The size of the header"), maxZipDirectorySize);
    return false;
}

const ZipArchive::Entry* ZipArchive::find(const QByteArray& name) const
{
    const auto found = std::ranges::find(m_entries, name, &Entry::name);
    return found == m_entries.end() ? nullptr : &*found;
}

void ZipArchive::checkPacking() const
{
    std::uint64_t left = m_source->size;
    for (const Entry& entry : m_entries) {
        zip_stat_t status;
        if (zip_stat_index(m_zip.get(), entry.index, 0, &status) != 0 || status.comp_size > left
            || (status.comp_method != ZIP_CM_STORE && status.comp_method != ZIP_CM_DEFLATE))
            throw damagedZipEntry(entry.name);
        left -= status.comp_size;
    }
}

ZipArchive::Stream::Stream(const ZipArchive& archive, const Entry& entry)
    : m_file(zip_fopen_index(archive.m_zip.get(), entry.index, 0), zip_fclose)
    , m_name(entry.name)
    , m_left(entry.size)
{
    if (!m_file)
        throw damagedZipEntry(m_name);
}

std::size_t ZipArchive::Stream::read(ByteSpan into)
{
    const zip_int64_t count =
        zip_fread(m_file.get(), into.data(), std::clamp<std::uint64_t>(m_left, 1, into.size()));
    if (count < 0 || (count == 0) != (m_left == 0))
        throw damagedZipEntry(m_name);
    m_left -= std::uint64_t(count);
    return std::size_t(count);
}

Error damagedZipEntry(const QByteArray& name)
{
    return {Error::Kind::Input,
            Tr::tr("Its part \"%1\" is missing or damaged.")
                .arg(cutShort(printable(QString::fromUtf8(name)), 40)),
            Tr::tr("Copy or export it again.")};
}

} // namespace arcscope::line
