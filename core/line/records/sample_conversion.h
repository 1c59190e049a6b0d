// Lets a file of samples be opened wherever a trace is.
#pragma once

#include "core/line/files/sample_reader.h"
#include "core/line/line_decoder.h"
#include "core/trace/conversion.h"

namespace arcscope::line {

struct SampleOptions {
    LineChoice choice;
    std::optional<double> sampleRate; // of raw samples

    // Hears what the decoder says, on the thread that reads. It is asked for once a file turns out to hold
    // samples, and may be empty or give null.
    std::function<std::shared_ptr<LineListener>(const SampleInfo&)> observer;
};

// Such a file has no calendar time, so its trace begins at Timestamp().
trace::Conversion sampleConversion(SampleOptions options = {});

// A file of samples, with how far it has been read.
class SampleFile {
public:
    // Takes the bytes as they are stored. Throws as openSamples() does.
    SampleFile(std::unique_ptr<trace::ByteSource> bytes, const std::shared_ptr<platform::File>& file,
               std::optional<double> sampleRate, const std::stop_token& stop);

    // Null when the bytes are not samples, and takeBytes() then gives them, unpacked. Also when asked to
    // stop.
    SampleReader* reader() const { return m_reader.get(); }
    std::unique_ptr<trace::ByteSource> takeBytes() { return std::move(m_bytes); }

    std::optional<double> progress() const; // nothing for a pipe

private:
    std::shared_ptr<std::uint64_t> m_bytesRead = std::make_shared<std::uint64_t>();
    std::uint64_t m_size;
    std::unique_ptr<trace::ByteSource> m_bytes;
    std::unique_ptr<SampleReader> m_reader;
};

// For a decoder that has finished without finding any.
Error noArcnetIn(const QString& name, const LineDecoder& decoder);

} // namespace arcscope::line
