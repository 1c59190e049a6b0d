// The records of a ZIP's directory, for writing one and for making up one that is lost (PKWARE's
// APPNOTE, 4.3).
#pragma once

#include "core/base/bytes.h"

namespace arcscope::line {

QByteArray zipNumber(std::uint64_t value, int size);

class ZipDirectory {
public:
    static constexpr std::size_t headerSize = 30; // of an entry, up to its name
    static constexpr std::size_t fieldsSize = 24; // from "version needed" to the length of the name

    // False where the entry would need the 64-bit format.
    bool add(const QByteArray& fields, const QByteArray& name, std::uint64_t start, std::uint64_t end);

    // To stand right after the last entry.
    QByteArray bytes() const;
    std::uint64_t offset() const { return m_offset; }

private:
    QByteArray m_records;
    std::uint64_t m_entries = 0;
    std::uint64_t m_offset = 0;
};

} // namespace arcscope::line
