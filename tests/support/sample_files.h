// Makes sample files by hand, and reads whole ones into memory.
#pragma once

#include "core/line/files/sample_reader.h"

#include <bit>

namespace arcscope::test {

using Ticks = QList<line::Tick>;

struct SampleFile {
    line::SampleInfo info;
    QList<bool> firstLevels;
    QList<Ticks> edges;
    line::Tick end = 0;
    QString error; // from the header, or after all of the above
};

SampleFile readSampleFile(const QString& path, std::optional<double> sampleRate = {});

// As from a pipe named "in", which gives a few bytes at a time. They may be gzipped.
SampleFile readSamples(const QByteArray& bytes, std::optional<double> sampleRate = {});

// Of one bit in samples of `unitSize` bytes.
Ticks edgesInSamples(const QByteArray& samples, int bit, int unitSize = 1);

using ZipEntries = QList<std::pair<QByteArray, QByteArray>>;
QByteArray zipped(const ZipEntries& entries);

// `device` is the lines of the metadata below [device 1].
QByteArray sigrokSession(const QByteArray& device, const ZipEntries& chunks);

template <class... Numbers>
QByteArray littleEndian(Numbers... numbers)
{
    static_assert(std::endian::native == std::endian::little);
    QByteArray bytes;
    (bytes.append(reinterpret_cast<const char*>(&numbers), sizeof numbers), ...);
    return bytes;
}

} // namespace arcscope::test
