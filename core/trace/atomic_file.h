// A file that is saved all or nothing: it is written beside its place, and commit() renames it.
// A pipe or a device must not be replaced like that, and is written directly.
#pragma once

#include "core/platform/file.h"
#include "core/trace/output_guard.h"

namespace arcscope::trace {

class AtomicFile {
public:
    // "-" is standard output. Throws as checkOutput() does.
    // Every function throws a disk Error when it cannot write.
    AtomicFile(const QString& path, Content content, const InputFiles& inputs);

    void write(ByteView bytes) { m_file.write(bytes); }
    void commit();

private:
    Content m_content;
    platform::File m_file;
};

// The same in one step, for anything but a trace.
void saveFile(const QString& path, const QByteArray& bytes, const InputFiles& inputs = {});

} // namespace arcscope::trace
