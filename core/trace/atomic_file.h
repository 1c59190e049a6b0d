// A file that is saved all or nothing: it is written beside its place, and commit() renames it.
// A pipe or a device must not be replaced like that, and is written directly.
#pragma once

#include "core/platform/file.h"

#include <QSaveFile>

#include <optional>

namespace arcscope::trace {

class AtomicFile {
public:
    // "-" is standard output. Throws an input Error when the path is one of the inputs under any name.
    // Every function throws a disk Error when it cannot write.
    AtomicFile(const QString& path, const QStringList& inputs);

    void write(ByteView bytes);
    void commit();

private:
    void check(bool succeeded) const;

    QSaveFile m_file;
    std::optional<platform::File> m_stream;
};

} // namespace arcscope::trace
