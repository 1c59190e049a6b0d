#include "core/trace/file_output.h"

#include "core/base/tr.h"
#include "core/platform/file_system.h"
#include "core/trace/pcapng.h"

namespace arcscope::trace {

FileOutput::FileOutput(const QString& path)
    : m_path(path)
    , m_created(path != "-" && !platform::exists(path) && !platform::isLink(path))
    , m_file(std::make_unique<platform::File>(path, platform::File::Access::Write))
{
    if (!m_file->isRegular())
        return;
    if (!m_file->claim())
        throw platform::alreadyRecording(path);
    if (m_file->size() > 0) {
        prepareReplacement();
        return;
    }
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
    try {
        m_file->truncate(0);
    } catch (const Error&) {
        // It holds a header and no records, which is still a valid trace.
    }
    if (m_created)
        platform::removeFile(m_path);
}

void FileOutput::prepareReplacement()
{
    try {
        m_replacement = std::make_unique<platform::File>(m_path, platform::File::Access::Replace);
        m_replacement->claim();
    } catch (const Error&) {
        // The file may be written to and its folder may not. Then it is overwritten where it is.
    }
}

void FileOutput::write(ByteView blocks)
{
    if (std::exchange(m_begun, true))
        append(blocks);
    else if (m_file->isRegular() && m_headerSize == 0)
        replaceOldFile(blocks);
    else
        append(blocks.subspan(m_headerSize));
}

void FileOutput::replaceOldFile(ByteView blocks)
{
    if (m_replacement) {
        m_replacement->write(blocks);
        m_replacement->putInPlace();
        m_file = std::move(m_replacement);
    } else {
        m_file->write(blocks);
        m_file->truncate(blocks.size());
    }
    m_size = blocks.size();
    m_hasReplaced = true;
}

void FileOutput::append(ByteView blocks)
{
    if (m_file->isRegular() && m_file->size() != m_size) {
        throw Error(Error::Kind::Disk,
                    Tr::tr("Another program changed %1 while it was being recorded.").arg(m_path));
    }
    try {
        m_file->write(blocks);
    } catch (const Error&) {
        if (m_file->isRegular() && m_file->size() > m_size) {
            const std::size_t arrived = std::min<std::uint64_t>(m_file->size() - m_size, blocks.size());
            m_size += pcapng::wholeBlocksIn(blocks.first(arrived));
            m_file->truncate(m_size);
            m_file->sync();
        }
        throw;
    }
    m_size += blocks.size();
}

void FileOutput::sync()
{
    m_file->sync();
    if (!m_file->isRegular())
        return;
    if (m_file->isDeleted())
        throw Error(Error::Kind::Disk, Tr::tr("%1 was deleted while it was being recorded.").arg(m_path));
    if (!std::exchange(m_folderSynced, true))
        platform::File::syncFolderOf(m_path);
}

} // namespace arcscope::trace
