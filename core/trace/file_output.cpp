#include "core/trace/file_output.h"

#include "core/base/tr.h"
#include "core/trace/pcapng.h"

#include <QFileInfo>

namespace arcscope::trace {

FileOutput::FileOutput(const QString& path)
    : m_path(path)
    , m_created(path != "-" && !QFileInfo::exists(path) && !QFileInfo(path).isSymLink())
    , m_file(path, platform::File::Access::Write)
{
    if (!m_file.isRegular())
        return;
    if (!m_file.claim())
        throw platform::alreadyRecording(path);
    if (m_file.size() > 0)
        return;
    Bytes header;
    pcapng::appendHeader(header);
    m_headerSize = header.size();
    try {
        append(header);
    } catch (const Error&) {
        undo();
        throw;
    }
}

FileOutput::~FileOutput()
{
    if (m_headerSize > 0 && m_size <= m_headerSize)
        undo();
}

void FileOutput::undo()
{
    if (m_created)
        QFile::remove(m_path);
    else
        QFile::resize(m_path, 0);
}

void FileOutput::write(ByteView blocks)
{
    if (!std::exchange(m_begun, true)) {
        m_file.truncate(m_headerSize);
        blocks = blocks.subspan(m_headerSize);
    }
    append(blocks);
}

void FileOutput::append(ByteView blocks)
{
    if (m_file.isRegular() && m_file.size() != m_size) {
        throw Error(Error::Kind::Disk,
                    Tr::tr("Another program changed %1 while it was being recorded.").arg(m_path));
    }
    try {
        m_file.write(blocks);
    } catch (const Error&) {
        if (m_file.isRegular() && m_file.size() > m_size) {
            const std::size_t arrived = std::min<std::uint64_t>(m_file.size() - m_size, blocks.size());
            m_size += pcapng::wholeBlocksIn(blocks.first(arrived));
            m_file.truncate(m_size);
            m_file.sync();
        }
        throw;
    }
    m_size += blocks.size();
}

void FileOutput::sync()
{
    m_file.sync();
    if (!m_file.isRegular())
        return;
    if (m_file.isDeleted())
        throw Error(Error::Kind::Disk, Tr::tr("%1 was deleted while it was being recorded.").arg(m_path));
    if (!std::exchange(m_folderSynced, true))
        platform::File::syncFolderOf(m_path);
}

} // namespace arcscope::trace
