// Draws bits that a test has written out as samples, and decodes them. It shares no code with the emulator.
#pragma once

#include "core/line/line_decoder.h"
#include "core/line/stretches.h"

namespace arcscope::test {

struct Drawing {
    double samplesPerBit = 12.8;
    double width = 0.5; // of a pulse, in bits
    bool idle = true;
    int channel = 0;
};

// '1' is a pulse, '0' is none, and '.' stands for eight zeros. Spaces are only for the reader.
inline Bytes drawBits(const QByteArray& written, const Drawing& drawing = {})
{
    const QByteArray bits = QByteArray(written).replace('.', "00000000").replace(' ', "");
    Bytes samples(std::size_t(double(bits.size()) * drawing.samplesPerBit));
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const double place = double(i) / drawing.samplesPerBit;
        const bool isPulse = bits[qsizetype(place)] == '1' && place - std::floor(place) < drawing.width;
        samples[i] = std::uint8_t((isPulse != drawing.idle) << drawing.channel);
    }
    return samples;
}

class DecodedLine : line::LineListener {
public:
    explicit DecodedLine(ByteView samples, double sampleRate = 2e6, const line::LineChoice& choice = {},
                         std::size_t atOnce = 1000)
        : decoder({"test", QString("A B C D E F G H").split(' '), sampleRate, sampleRate}, choice, *this)
    {
        line::SampleStretch stretch;
        for (; !samples.empty(); samples = samples.subspan(std::min(atOnce, samples.size()))) {
            stretch.advance(samples.first(std::min(atOnce, samples.size())));
            decoder.add(stretch);
        }
        decoder.finish();
    }

    QString text() const { return lines.join('|'); }

    line::LineDecoder decoder;
    QStringList lines;               // "5 pac 9 4142 ok"
    std::vector<line::Frame> frames; // without their characters

private:
    void sawFrame(const line::Frame& frame) override
    {
        QStringList words{frame.sender.toString(), keyword(frame.kind), frame.destination.toString()};
        if (!frame.characters.empty())
            words << toHex(frame.data());
        lines << words.join(' ') + ' ' + keyword(frame.status);
        frames.emplace_back(frame).characters = {};
    }
};

} // namespace arcscope::test
