#include "core/line/files/sample_bytes.h"

#include "core/base/tr.h"
#include "core/line/files/file_limits.h"
#include "core/trace/capture_folder.h"

#include <QStringDecoder>

#include <cstring>

namespace arcscope::line {

SampleBytes::SampleBytes(SampleInput input)
    : m_input(std::move(input))
    , m_buffer(64 << 10)
{
}

void SampleBytes::checkStop() const
{
    if (m_stop.stop_requested())
        throw ReadingStopped();
}

std::size_t SampleBytes::fetch(ByteSpan into)
{
    checkStop();
    if (m_ended)
        return 0;
    std::size_t count = 0;
    try {
        count = m_seekable ? m_input.file->readAt(m_fetched, into) : m_input.bytes->read(into, m_stop);
    } catch (const Error& error) {
        m_failure = error;
    }
    if (count == 0)
        checkStop();
    m_ended = count == 0;
    m_fetched += count;
    return count;
}

bool SampleBytes::fill()
{
    if (m_at > 0) {
        std::memmove(m_buffer.data(), m_buffer.data() + m_at, m_end - m_at);
        m_end -= std::exchange(m_at, 0);
    }
    if (m_end == m_buffer.size())
        m_buffer.resize(2 * m_end);
    const std::size_t count =
        fetch({reinterpret_cast<std::uint8_t*>(m_buffer.data()) + m_end, m_buffer.size() - m_end});
    m_end += count;
    return count > 0;
}

std::string_view SampleBytes::peek(std::size_t count)
{
    while (m_end - m_at < count && fill()) { }
    return {m_buffer.data() + m_at, m_end - m_at};
}

std::size_t SampleBytes::read(ByteSpan into)
{
    if (m_at == m_end)
        return fetch(into);
    const std::size_t count = std::min(into.size(), m_end - m_at);
    std::memcpy(into.data(), m_buffer.data() + m_at, count);
    m_at += count;
    return count;
}

template <class IsEnd>
std::size_t SampleBytes::lengthUpTo(IsEnd isEnd)
{
    m_line = m_lineEnds + 1;
    std::size_t length = 0;
    do {
        const char* const start = m_buffer.data() + m_at;
        length = std::size_t(std::find_if(start + length, start + (m_end - m_at), isEnd) - start);
        if (length > maxLineSize)
            throw beyondLimit(Tr::tr("The length of a line"), maxLineSize);
    } while (m_at + length == m_end && fill());
    return length;
}

std::optional<std::string_view> SampleBytes::line()
{
    if (peek(1).empty())
        return std::nullopt;
    const std::size_t length = lengthUpTo([](char c) { return c == '\n' || c == '\r'; });
    if (m_at + length < m_end && m_buffer[m_at + length] == '\r')
        peek(length + 2);
    const std::string_view rest = peek(0);
    m_at += std::min(rest.size(), length + (rest.substr(length).starts_with("\r\n") ? 2 : 1));
    ++m_lineEnds;
    return rest.substr(0, length);
}

std::string_view SampleBytes::word()
{
    const auto isSpace = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
    for (;; ++m_at) {
        if (m_at == m_end && !fill())
            return {};
        if (!isSpace(m_buffer[m_at]))
            break;
        m_lineEnds += m_buffer[m_at] == '\n' ? 1 : 0;
    }
    const std::size_t length = lengthUpTo(isSpace);
    return {m_buffer.data() + std::exchange(m_at, m_at + length), length};
}

void SampleBytes::spool(const std::function<QByteArray(QByteArrayView)>& convert)
{
    auto copy =
        std::make_shared<platform::File>(trace::createScratchFolder(), platform::File::Access::Scratch);
    for (std::string_view piece = peek(1); !piece.empty(); piece = peek(1)) {
        copy->write(viewOf(convert({piece.data(), qsizetype(piece.size())})));
        skip(piece.size());
    }
    m_input.file = std::move(copy);
}

const platform::File& SampleBytes::makeSeekable()
{
    if (!m_input.file)
        spool([](QByteArrayView piece) { return piece.toByteArray(); });
    m_seekable = true;
    seek(0);
    return *m_input.file;
}

void SampleBytes::convertFromUtf16()
{
    QStringDecoder decoder(QStringDecoder::Utf16);
    spool([&](QByteArrayView piece) { return QString(decoder(piece)).toUtf8(); });
    makeSeekable();
}

void SampleBytes::seek(std::uint64_t offset, qint64 linesBefore)
{
    m_lineEnds = linesBefore;
    if (!m_seekable) { // then it lies within what peek() gave
        skip(offset - this->offset());
        return;
    }
    m_fetched = offset;
    m_at = m_end = 0;
    m_ended = false;
}

std::optional<double> SampleBytes::progress() const
{
    if (!m_seekable)
        return std::nullopt;
    return std::min(1.0, double(offset()) / double(std::max<std::uint64_t>(m_input.file->size(), 1)));
}

QString SampleBytes::place() const
{
    if (m_line > 0)
        return name() + ':' + QString::number(m_line);
    return Tr::tr("%1, byte %2").arg(name(), QString::number(offset()));
}

} // namespace arcscope::line
