// The parts of a sigrok session: its metadata, and the chunks that hold its samples.
#pragma once

#include "core/line/files/zip_archive.h"

#include <QStringList>

#include <map>
#include <optional>

namespace arcscope::line {

struct SigrokMetadata {
    QStringList channels; // the logic ones first
    int logicChannels = 0;
    std::size_t unitSize = 1;
    QByteArray logicName;
    double sampleRate = 0; // zero where it is missing
    bool emulated = false;
};

SigrokMetadata readSigrokMetadata(const ZipArchive& archive);

// The bytes of NAME, or of NAME-1, NAME-2 and so on, as one stream.
class SigrokChunks {
public:
    SigrokChunks(const ZipArchive& archive, const QByteArray& name);

    std::size_t read(ByteSpan into); // 0 at the end
    void rewind();

    double size() const { return m_size; }
    double position() const { return m_position; }

private:
    const ZipArchive* m_archive;
    QByteArray m_name;
    std::map<std::uint64_t, const ZipArchive::Entry*> m_chunks;
    std::uint64_t m_opened = 0;
    std::optional<ZipArchive::Stream> m_stream;
    double m_size = 0;
    double m_position = 0;
};

} // namespace arcscope::line
