#include "core/trace/atomic_file.h"

#include "core/base/tr.h"
#include "core/trace/file_set.h"

namespace arcscope::trace {

AtomicFile::AtomicFile(const QString& path, const QStringList& inputs)
    : m_file(path)
{
    if (std::ranges::any_of(filesOf(inputs),
                            [&](const QString& input) { return platform::File::isSame(path, input); })) {
        throw Error(Error::Kind::Input,
                    Tr::tr("%1 is the trace that is being read, and stays as it is.").arg(path),
                    Tr::tr("Choose another name."));
    }
    if (path == "-" || platform::File::isStream(path, platform::File::Access::Write))
        m_stream.emplace(path, platform::File::Access::Write);
    else
        check(m_file.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
}

void AtomicFile::write(ByteView bytes)
{
    if (m_stream)
        m_stream->write(bytes);
    else
        check(m_file.write(reinterpret_cast<const char*>(bytes.data()), qint64(bytes.size()))
              == qint64(bytes.size()));
}

void AtomicFile::commit()
{
    if (m_stream)
        return;
    check(m_file.commit());
    platform::File::syncFolderOf(m_file.fileName()); // the user may delete the original next
}

void AtomicFile::check(bool succeeded) const
{
    if (!succeeded)
        throw platform::cannotWrite(m_file.fileName(), m_file.errorString());
}

} // namespace arcscope::trace
