// Raw samples, as `sigrok-cli -O binary` writes them for up to eight channels.

#include "core/base/tr.h"
#include "core/line/files/file_limits.h"
#include "core/line/files/format_reader.h"
#include "core/line/stretches.h"

namespace arcscope::line {

namespace {

class RawReader final : public FormatReader {
public:
    using FormatReader::FormatReader;

private:
    void readHeader() override
    {
        header.format = Tr::tr("raw samples");
        for (int bit = 0; bit < 8; ++bit)
            header.channels << 'D' + QString::number(bit);
        setSampleRate(input.givenRate().value_or(0));
        input.skip(sigrokMetaSize(input.peek(0)));
    }

    bool readStretch() override
    {
        m_stretch.advance({});
        const std::size_t count = input.read(m_samples);
        const auto room = std::uint64_t(lastTickAt(header.ticksPerSecond) - m_stretch.end());
        m_stretch.advance(ByteView(m_samples).first(std::min<std::uint64_t>(count, room)));
        if (count > room)
            throw timeOutOfRange();
        return count > 0;
    }

    Stretch& stretch() override { return m_stretch; }

    Bytes m_samples = Bytes(SampleStretch::bestSize);
    SampleStretch m_stretch;
};

} // namespace

std::unique_ptr<FormatReader> rawReader(SampleBytes bytes)
{
    return std::make_unique<RawReader>(std::move(bytes));
}

} // namespace arcscope::line
