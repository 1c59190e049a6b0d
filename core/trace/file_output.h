// One pcapng that is being recorded. Whatever goes wrong, it ends with a whole record.
#pragma once

#include "core/platform/file.h"
#include "core/trace/recorder.h"

namespace arcscope::trace {

class FileOutput : public RecorderOutput {
public:
    // "-" is standard output. A new file is a valid trace from now on, and an old one stays as it is until
    // the first write. Throws a disk Error when it cannot be written, or another capture is writing it.
    explicit FileOutput(const QString& path);
    ~FileOutput() override; // undoes its work unless a record was written

    void write(ByteView blocks) override;

    // Also throws when the file has been deleted, since writing to it would go on in silence.
    void sync() override;

private:
    void append(ByteView blocks);
    void undo();

    QString m_path;
    bool m_created;
    platform::File m_file;
    std::uint64_t m_size = 0;
    std::uint64_t m_headerSize = 0; // when the header was written in advance
    bool m_begun = false;
    bool m_folderSynced = false;
};

} // namespace arcscope::trace
