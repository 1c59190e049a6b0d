// The bytes of a sample file, with a look ahead, as lines or words, and a second time if need be.
#pragma once

#include "core/line/files/sample_reader.h"

#include <functional>
#include <string_view>

namespace arcscope::line {

inline std::string_view charactersOf(ByteView bytes)
{
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

inline ByteView bytesOfText(std::string_view text)
{
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

// Leaves a reader at once, so that a stop is never taken for the end of the file.
struct ReadingStopped : std::exception { };

// An error that names the file already, and so needs no place.
struct NamedError : Error {
    explicit NamedError(const Error& error)
        : Error(error)
    {
    }
};

// Every view lasts until the next call. Whatever reads may throw ReadingStopped.
class SampleBytes {
public:
    explicit SampleBytes(SampleInput input);

    const QString& name() const { return m_input.name; }
    std::optional<double> givenRate() const { return m_input.sampleRate; }
    void stopOn(const std::stop_token& stop) { m_stop = stop; }
    void checkStop() const;

    // At least so many bytes, unless the file ends first.
    std::string_view peek(std::size_t count);
    void skip(std::size_t count) { m_at += count; } // of those that peek() gave

    std::size_t read(ByteSpan into); // 0 at the end
    std::optional<std::string_view> line();
    std::string_view word(); // empty at the end

    // Copies a pipe or a gzipped file to a scratch file, so nothing may have been taken from it yet.
    const platform::File& makeSeekable();
    void convertFromUtf16(); // the same, for any input
    void seek(std::uint64_t offset, qint64 linesBefore = 0);
    std::optional<double> progress() const; // once it is seekable

    // An error of the source, as of a cut gzip, ends the bytes. It waits here while those before it are read.
    const std::optional<Error>& failure() const { return m_failure; }

    std::uint64_t offset() const { return m_fetched - (m_end - m_at); }
    QString place() const; // the last line or word, or else the byte

private:
    std::size_t fetch(ByteSpan into);
    bool fill();
    template <class IsEnd>
    std::size_t lengthUpTo(IsEnd isEnd);
    void spool(const std::function<QByteArray(QByteArrayView)>& convert);

    SampleInput m_input;
    std::stop_token m_stop;
    std::vector<char> m_buffer;
    std::size_t m_at = 0;
    std::size_t m_end = 0;
    std::uint64_t m_fetched = 0;
    qint64 m_line = 0;
    qint64 m_lineEnds = 0;
    std::optional<Error> m_failure;
    bool m_ended = false;
    bool m_seekable = false;
};

} // namespace arcscope::line
