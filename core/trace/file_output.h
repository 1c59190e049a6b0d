// One pcapng that is being recorded. Whatever goes wrong, it ends with a whole record.
#pragma once

#include "core/platform/file.h"
#include "core/trace/recorder.h"

namespace arcscope::trace {

class FileOutput : public RecorderOutput {
public:
    // "-" is standard output. A new file is a valid trace from now on. An old one stays as it is until the
    // first records are on the disk. Throws a disk Error when it cannot be written, or another capture is
    // writing it.
    explicit FileOutput(const QString& path);
    ~FileOutput() override; // undoes its work unless a record was written

    void write(ByteView blocks) override;

    // Also throws when the file has been deleted, since writing to it would go on in silence.
    void sync() override;

    bool hasReplacedAFile() const { return m_hasReplaced; }

private:
    void prepareReplacement();
    void replaceOldFile(ByteView blocks);
    void append(ByteView blocks);
    void undo();

    QString m_path;
    bool m_created;
    std::unique_ptr<platform::File> m_file;
    std::unique_ptr<platform::File> m_replacement; // while m_file is still the old one
    std::uint64_t m_size = 0;
    std::uint64_t m_headerSize = 0; // when the header was written in advance
    bool m_begun = false;
    bool m_hasReplaced = false;
    bool m_folderSynced = false;
};

} // namespace arcscope::trace
