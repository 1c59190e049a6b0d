#include "core/trace/trace_writer.h"

#include "core/base/tr.h"
#include "core/trace/file.h"
#include "core/trace/pcap.h"
#include "core/trace/pcapng.h"

#include <QFileInfo>
#include <QSaveFile>

namespace arcscope::trace {

// A file is written beside its place and then renamed. A pipe or a device must not be replaced like that.
class TraceWriter::Target {
public:
    explicit Target(const QString& path)
        : m_file(path)
    {
        if (path == "-" || File::isStream(path, File::Access::Write))
            m_stream.emplace(path, File::Access::Write);
        else
            check(m_file.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
    }

    void write(ByteView bytes)
    {
        if (m_stream)
            m_stream->write(bytes);
        else
            check(m_file.write(reinterpret_cast<const char*>(bytes.data()), qint64(bytes.size()))
                  == qint64(bytes.size()));
    }

    void commit() { check(m_stream || m_file.commit()); }

private:
    void check(bool succeeded) const
    {
        if (!succeeded)
            throw cannotWrite(m_file.fileName(), m_file.errorString());
    }

    QSaveFile m_file;
    std::optional<File> m_stream;
};

FileFormat formatOfName(const QString& path)
{
    const bool classic =
        path.endsWith(".pcap", Qt::CaseInsensitive) || path.endsWith(".cap", Qt::CaseInsensitive);
    return classic ? FileFormat::Pcap : FileFormat::Pcapng;
}

void checkTraceName(const QString& path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (QStringList{"csv", "tsv", "txt", "json", "jsonl", "html", "toml", "gz", "zip", "xz", "zst"}.contains(
            suffix)) {
        throw Error(Error::Kind::Input,
                    Tr::tr("%1 would hold a binary trace, and not what .%2 stands for.").arg(path, suffix),
                    Tr::tr("End the name with .pcapng."));
    }
}

TraceWriter::TraceWriter(const QString& path, FileFormat format, const QStringList& inputs)
    : m_format(format)
{
    if (std::ranges::any_of(inputs, [&](const QString& input) { return File::isSame(path, input); })) {
        throw Error(Error::Kind::Input,
                    Tr::tr("%1 is the trace that is being read, and stays as it is.").arg(path),
                    Tr::tr("Choose another name."));
    }
    m_target = std::make_unique<Target>(path);
    if (format == FileFormat::Pcap)
        pcap::appendHeader(m_pending);
    else
        pcapng::appendHeader(m_pending);
}

TraceWriter::~TraceWriter() = default;

void TraceWriter::write(const Record& record)
{
    constexpr std::size_t batchSize = 128 << 10;
    if (m_format == FileFormat::Pcapng)
        pcapng::appendRecord(m_pending, record);
    else if (!record.isEvent())
        pcap::appendPacket(m_pending, record);
    else
        return;
    ++m_written;
    if (m_pending.size() >= batchSize)
        flush();
}

void TraceWriter::flush()
{
    if (!m_pending.empty())
        m_target->write(m_pending);
    m_pending.clear();
}

void TraceWriter::commit()
{
    flush();
    m_target->commit();
}

bool save(const Snapshot& snapshot, const QString& path, const std::function<bool(double)>& progress)
{
    constexpr std::uint64_t rowsPerReport = 16'384;
    TraceWriter writer(path, formatOfName(path), snapshot.paths);
    Cursor cursor(snapshot);
    std::uint64_t done = 0;
    while (const Record* record = cursor.next()) {
        if (done++ % rowsPerReport == 0 && progress && !progress(double(done) / double(snapshot.size())))
            return false;
        writer.write(*record);
    }
    if (done != snapshot.size()) {
        throw Error(Error::Kind::Input,
                    Tr::tr("Nothing was saved, because %1 has changed since it was opened.")
                        .arg(snapshot.paths.join(", ")),
                    Tr::tr("Open it again."));
    }
    writer.commit();
    return true;
}

} // namespace arcscope::trace
