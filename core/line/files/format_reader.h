// What the readers of all formats share: stopping, and holding an error back until all before it is given.
#pragma once

#include "core/line/files/sample_bytes.h"

namespace arcscope::line {

class FormatReader : public SampleReader {
public:
    explicit FormatReader(SampleBytes bytes)
        : input(std::move(bytes))
    {
    }

    void open(); // may throw ReadingStopped

    const SampleInfo& info() const final { return header; }
    Stretch* next(const std::stop_token& stop) final;
    std::optional<double> progress() const override { return input.progress(); }

protected:
    // Input errors from these two need no place.
    virtual void readHeader() = 0;
    virtual bool readStretch() = 0; // false when it was the last
    virtual Stretch& stretch() = 0;
    virtual QString place() const { return input.place(); }

    // Makes each sample a tick.
    void setSampleRate(double rate);

    SampleBytes input;
    SampleInfo header;

private:
    Error placed(const Error& error) const;

    std::optional<Error> m_error;
    bool m_ended = false;
};

std::unique_ptr<FormatReader> rawReader(SampleBytes bytes);
std::unique_ptr<FormatReader> sigrokReader(SampleBytes bytes);
std::unique_ptr<FormatReader> saleaeReader(SampleBytes bytes);
std::unique_ptr<FormatReader> vcdReader(SampleBytes bytes);
std::unique_ptr<FormatReader> csvReader(SampleBytes bytes);

bool looksLikeVcd(std::string_view head);

// sigrok-cli prints "META samplerate: 1000000" before its output when it converts a file.
std::size_t sigrokMetaSize(std::string_view head);

// What a file from the emulator says, in its metadata or in a comment.
constexpr std::string_view emulatedMark = "arcscope=emulated";

} // namespace arcscope::line
