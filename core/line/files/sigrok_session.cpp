#include "core/line/files/sigrok_session.h"

#include "core/base/tr.h"
#include "core/line/files/file_limits.h"
#include "core/line/files/format_reader.h"
#include "core/line/stretches.h"

namespace arcscope::line {

namespace {

QByteArray smallEntry(const ZipArchive& archive, const QByteArray& name)
{
    const ZipArchive::Entry* entry = archive.find(name);
    if (!entry)
        throw damagedZipEntry(name);
    if (entry->size > maxLineSize)
        throw beyondLimit(Tr::tr("The size of the header"), maxLineSize);
    ZipArchive::Stream stream(archive, *entry);
    QByteArray content;
    Bytes piece(4096);
    while (const std::size_t count = stream.read(piece))
        content += toByteArray(ByteView(piece).first(count));
    return content;
}

// As GLib's key files spell a value.
QString unescapedValue(const QByteArray& value)
{
    QStringList parts = textOfFile(charactersOf(viewOf(value))).split("\\\\");
    parts.replaceInStrings("\\s", " ").replaceInStrings("\\t", "\t");
    return parts.join('\\');
}

} // namespace

SigrokMetadata readSigrokMetadata(const ZipArchive& archive)
{
    if (const QByteArray version = smallEntry(archive, "version").trimmed(); version != "1" && version != "2")
        throw unexpectedText(("version " + version).toStdString());

    SigrokMetadata metadata;
    std::map<QByteArray, QByteArray> values;
    QByteArray section;
    for (const QByteArray& untrimmed : smallEntry(archive, "metadata").split('\n')) {
        const QByteArray line = untrimmed.trimmed();
        if (line.startsWith('['))
            section = line;
        else if (charactersOf(viewOf(line)) == emulatedMark)
            metadata.emulated = true;
        else if (const qsizetype equals = line.indexOf('='); equals > 0 && section == "[device 1]")
            values[line.left(equals).trimmed()] = line.mid(equals + 1).trimmed();
    }
    const auto number = [&](const QByteArray& key, qint64 fallback, qint64 least, qint64 most) {
        bool valid = true;
        const qint64 value = values.contains(key) ? values[key].toLongLong(&valid) : fallback;
        if (!valid || value < least || value > most)
            throw unexpectedText((key + '=' + values[key]).toStdString());
        return int(value);
    };

    metadata.logicChannels = number("total probes", 0, 0, 1 << 29);
    const int channels = metadata.logicChannels + number("total analog", 0, 0, 1 << 29);
    checkChannelCount(channels);
    for (int index = 0; index < channels; ++index) {
        const QByteArray key =
            (index < metadata.logicChannels ? "probe" : "analog") + QByteArray::number(index + 1);
        metadata.channels << (values.contains(key) ? unescapedValue(values[key]) : QString::number(index));
    }
    if (metadata.logicChannels > 0) {
        metadata.unitSize =
            std::size_t(number("unitsize", (metadata.logicChannels + 7) / 8, 1, SampleStretch::maxUnitSize));
    }
    metadata.logicName = values.contains("capturefile") ? values["capturefile"] : "logic-1";
    if (const QByteArray rate = values["samplerate"]; !rate.isEmpty())
        metadata.sampleRate = parseRate(QString::fromUtf8(rate));
    return metadata;
}

SigrokChunks::SigrokChunks(const ZipArchive& archive, const QByteArray& name)
    : m_archive(&archive)
    , m_name(name + '-')
{
    if (const ZipArchive::Entry* whole = archive.find(name)) {
        m_chunks[1] = whole;
    } else {
        for (const ZipArchive::Entry& entry : archive.entries()) {
            if (!entry.name.startsWith(m_name))
                continue;
            if (const std::uint64_t number = entry.name.mid(m_name.size()).toULongLong(); number > 0)
                m_chunks.emplace(number, &entry);
        }
    }
    for (const auto& [number, entry] : m_chunks)
        m_size += double(entry->size);
}

std::size_t SigrokChunks::read(ByteSpan into)
{
    for (;;) {
        if (const std::size_t count = m_stream ? m_stream->read(into) : 0; count > 0) {
            m_position += double(count);
            return count;
        }
        m_stream.reset();
        if (m_opened == m_chunks.size() && m_opened > 0)
            return 0;
        const auto chunk = m_chunks.find(m_opened + 1);
        if (chunk == m_chunks.end())
            throw damagedZipEntry(m_name + QByteArray::number(qulonglong(m_opened) + 1));
        m_stream.emplace(*m_archive, *chunk->second);
        ++m_opened;
    }
}

void SigrokChunks::rewind()
{
    m_stream.reset();
    m_opened = 0;
    m_position = 0;
}

} // namespace arcscope::line
