#include "core/trace/gzip.h"

#include "core/base/tr.h"

#include <zlib.h>

namespace arcscope::trace {

namespace {

// Real traces pack by less than 20 to 1. A file made to fill the disk does by 1000 to 1.
constexpr std::uint64_t alwaysUnpacked = 256 << 20;
constexpr std::uint64_t highestRatio = 200;

class UnpackingSource : public ByteSource {
public:
    UnpackingSource(std::unique_ptr<ByteSource> source, QString name)
        : m_source(std::move(source))
        , m_name(std::move(name))
    {
        constexpr int gzipWrapper = 16;
        if (inflateInit2(&m_zlib, MAX_WBITS + gzipWrapper) != Z_OK)
            throw std::bad_alloc();
    }

    ~UnpackingSource() override { inflateEnd(&m_zlib); }

    std::size_t read(ByteSpan into, const std::stop_token& stop) override
    {
        if (!m_packed) {
            while (m_zlib.avail_in < 2 && fetch(stop)) { }
            m_packed = isGzip({m_zlib.next_in, m_zlib.avail_in});
        }
        if (*m_packed)
            return unpack(into, stop);
        if (m_zlib.avail_in == 0)
            return m_source->read(into, stop);
        const auto count = uInt(std::min<std::size_t>(into.size(), m_zlib.avail_in));
        std::copy_n(m_zlib.next_in, count, into.data());
        m_zlib.next_in += count;
        m_zlib.avail_in -= count;
        return count;
    }

    bool waitForBytes(Duration timeout) override
    {
        return m_zlib.avail_in > 0 || m_source->waitForBytes(timeout);
    }

private:
    // Adds to the input, which is either used up or the very start of the source.
    bool fetch(const std::stop_token& stop)
    {
        const std::size_t count = m_source->read(ByteSpan(m_input).subspan(m_zlib.avail_in), stop);
        m_zlib.next_in = m_input.data();
        m_zlib.avail_in += uInt(count);
        m_packedBytes += count;
        return count > 0;
    }

    std::size_t unpack(ByteSpan into, const std::stop_token& stop)
    {
        if (m_unpackedBytes > alwaysUnpacked + highestRatio * m_packedBytes) {
            throw Error(Error::Kind::Input,
                        Tr::tr("%1 unpacks to more than %2 times its size, which is the limit.")
                            .arg(m_name, QString::number(highestRatio)),
                        Tr::tr("If you trust the file, unpack it with gunzip."));
        }
        m_zlib.next_out = into.data();
        m_zlib.avail_out = uInt(into.size());
        while (!stop.stop_requested()) {
            if (m_status == Z_STREAM_END) {
                // Another member may follow. Like gzip itself, ignore anything else.
                if ((m_zlib.avail_in == 0 && !fetch(stop)) || *m_zlib.next_in != 0x1F)
                    break;
                inflateReset(&m_zlib);
            } else if (m_status != Z_OK && m_status != Z_BUF_ERROR) {
                throw Error(
                    Error::Kind::Input,
                    Tr::tr("%1 is damaged: its gzip data is not valid (%2).")
                        .arg(m_name, QString::fromLatin1(m_zlib.msg ? m_zlib.msg : zError(m_status))));
            }
            m_status = inflate(&m_zlib, Z_SYNC_FLUSH);
            if (m_zlib.avail_out < into.size())
                break;
            if (m_status == Z_BUF_ERROR && !fetch(stop) && !stop.stop_requested())
                throw Error(Error::Kind::Input,
                            Tr::tr("%1 is cut off: its gzip data ends early.").arg(m_name));
        }
        m_unpackedBytes += into.size() - m_zlib.avail_out;
        return into.size() - m_zlib.avail_out;
    }

    std::unique_ptr<ByteSource> m_source;
    QString m_name;
    Bytes m_input = Bytes(64 << 10);
    std::optional<bool> m_packed;
    std::uint64_t m_packedBytes = 0;
    std::uint64_t m_unpackedBytes = 0;
    z_stream m_zlib{};
    int m_status = Z_OK;
};

} // namespace

bool isGzip(ByteView start)
{
    return start.size() >= 2 && start[0] == 0x1F && start[1] == 0x8B;
}

std::unique_ptr<ByteSource> unpacked(std::unique_ptr<ByteSource> source, const QString& name)
{
    return std::make_unique<UnpackingSource>(std::move(source), name);
}

} // namespace arcscope::trace
