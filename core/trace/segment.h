// One file of a store. A set may have more files than a program can keep open, so each is opened when it is
// read, and only those that were read last stay open. For any thread.
#pragma once

#include "core/platform/file.h"

#include <memory>

namespace arcscope::trace {

class Segment {
public:
    explicit Segment(QString path);

    // Part of a file that has no name, and so stays open.
    Segment(std::shared_ptr<platform::File> file, std::uint64_t start);

    Q_DISABLE_COPY_MOVE(Segment)
    ~Segment();

    // Throws an input Error.
    std::shared_ptr<platform::File> open() const;

    // Gives fewer bytes, or none, where the file has shrunk or is gone.
    std::size_t readAt(std::uint64_t offset, ByteSpan into) const;

    // For a file that is about to be removed. Snapshots that hold it can then still be read and saved, until
    // many later files have been removed too. Null if it is gone already.
    std::shared_ptr<platform::File> keepOpen() const;

private:
    QString m_path;
    std::shared_ptr<platform::File> m_unnamed;
    std::uint64_t m_start = 0;
    mutable std::weak_ptr<platform::File> m_opened;
};

} // namespace arcscope::trace
