// Where a trace's bytes come from. Sources stack: a file, unpacked, copied to a spool.
#pragma once

#include "core/platform/file.h"

#include <memory>
#include <stop_token>

namespace arcscope::trace {

class ByteSource {
public:
    virtual ~ByteSource() = default;

    // Waits for at least one byte. Gives none at the end, and when asked to stop.
    virtual std::size_t read(ByteSpan into, const std::stop_token& stop) = 0;

    // False when read() would still have to wait after that time.
    virtual bool waitForBytes(Duration /*timeout*/) { return true; }
};

class FileSource : public ByteSource {
public:
    explicit FileSource(std::shared_ptr<platform::File> file)
        : m_file(std::move(file))
    {
    }

    std::size_t read(ByteSpan into, const std::stop_token& stop) override
    {
        while (!stop.stop_requested()) {
            if (m_file->waitForBytes(50ms))
                return m_file->read(into);
        }
        return 0;
    }

    bool waitForBytes(Duration timeout) override { return m_file->waitForBytes(timeout); }

private:
    std::shared_ptr<platform::File> m_file;
};

} // namespace arcscope::trace
