#include "core/trace/atomic_file.h"

namespace arcscope::trace {

namespace {

platform::File openChecked(const QString& path, Content content, const InputFiles& inputs)
{
    using platform::File;
    checkOutput(path, content, inputs);
    const bool isStream = path == "-" || File::isStream(path, File::Access::Write);
    return {path, isStream ? File::Access::Write : File::Access::Replace};
}

} // namespace

AtomicFile::AtomicFile(const QString& path, Content content, const InputFiles& inputs)
    : m_content(content)
    , m_file(openChecked(path, content, inputs))
{
}

void AtomicFile::commit()
{
    if (!m_file.isRegular())
        return;
    checkOutput(m_file.name(), m_content); // a capture may have begun there meanwhile
    m_file.putInPlace();
}

void saveFile(const QString& path, const QByteArray& bytes, const InputFiles& inputs)
{
    AtomicFile file(path, Content::Other, inputs);
    file.write(viewOf(bytes));
    file.commit();
}

} // namespace arcscope::trace
