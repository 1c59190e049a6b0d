// Writes a ZIP an entry at a time. libzip would want all of the entries before it wrote the first.
#pragma once

#include "core/line/files/zip_directory.h"
#include "core/trace/atomic_file.h"

namespace arcscope::line {

// Throws a disk Error past 4 GiB or 65,534 entries, where a ZIP needs another format.
class ZipWriter {
public:
    ZipWriter(const QString& path, const trace::InputFiles& inputs);

    void add(const QByteArray& name, ByteView content);
    void commit();

private:
    QString m_path;
    trace::AtomicFile m_file;
    Bytes m_packed;
    ZipDirectory m_directory;
};

} // namespace arcscope::line
