// Reads a ZIP through libzip. Its errors are input Errors without a place.
#pragma once

#include "core/platform/file.h"

#include <memory>

struct zip;
struct zip_file;

namespace arcscope::line {

class ZipArchive {
public:
    struct Entry {
        QByteArray name;
        std::uint64_t index = 0;
        std::uint64_t size = 0; // as it is declared
    };

    // One entry's bytes. It must not outlive the archive.
    class Stream {
    public:
        Stream(const ZipArchive& archive, const Entry& entry);

        // 0 at the end, where the size and the checksum have been checked.
        std::size_t read(ByteSpan into);

    private:
        std::unique_ptr<zip_file, int (*)(zip_file*)> m_file;
        QByteArray m_name;
        std::uint64_t m_left;
    };

    // The file must outlive it.
    explicit ZipArchive(const platform::File& file);
    ~ZipArchive();

    // The directory at the end was lost, so the entries are those that could be found from the front.
    bool isCut() const { return m_isCut; }

    const std::vector<Entry>& entries() const { return m_entries; }
    const Entry* find(const QByteArray& name) const;

    // Throws if entries share their bytes, or are packed with anything but deflate. Either would let a small
    // file unpack to far more than the thousand times its size that deflate can reach.
    void checkPacking() const;

private:
    struct Source;

    bool open();

    std::unique_ptr<Source> m_source;
    std::unique_ptr<zip, void (*)(zip*)> m_zip;
    std::vector<Entry> m_entries;
    bool m_isCut = false;
};

Error damagedZipEntry(const QByteArray& name);

} // namespace arcscope::line
