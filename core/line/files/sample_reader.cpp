#include "core/line/files/sample_reader.h"

#include "core/base/tr.h"
#include "core/line/files/csv_layout.h"
#include "core/line/files/format_reader.h"

namespace arcscope::line {

namespace {

constexpr std::string_view zipMagic = "PK\x03\x04";
constexpr std::string_view saleaeMagic = "<SALEAE>";

std::unique_ptr<FormatReader> readerFor(SampleBytes bytes)
{
    // A slow pipe of raw samples should not have to fill a whole head first.
    std::string_view head = bytes.peek(saleaeMagic.size());
    if (head.empty())
        throw bytes.failure().value_or(Error(Error::Kind::Input, Tr::tr("%1 is empty.").arg(bytes.name())));
    if (head.starts_with(zipMagic))
        return sigrokReader(std::move(bytes));
    if (head.starts_with(saleaeMagic))
        return saleaeReader(std::move(bytes));
    if (!bytes.givenRate() || std::string_view("$M\xEF \t\r\n").find(head[0]) != std::string_view::npos)
        head = bytes.peek(samplesHeadSize).substr(0, samplesHeadSize);
    if (looksLikeVcd(head))
        return vcdReader(std::move(bytes));
    if (bytes.givenRate())
        return rawReader(std::move(bytes));
    if (looksLikeSampleCsv(head))
        return csvReader(std::move(bytes));
    if (bytes.failure())
        throw Error(*bytes.failure());
    throw Error(Error::Kind::Input,
                Tr::tr("%1 is not a recording from a logic analyzer or an oscilloscope.").arg(bytes.name()),
                Tr::tr("Arcscope reads sigrok sessions, VCD, Saleae exports and oscilloscope CSV. For raw "
                       "samples, specify the sample rate."));
}

} // namespace

bool looksLikeSamples(ByteView head)
{
    const std::string_view text = charactersOf(head).substr(0, samplesHeadSize);
    return text.starts_with(zipMagic) || text.starts_with(saleaeMagic) || looksLikeVcd(text)
        || looksLikeSampleCsv(text);
}

std::unique_ptr<SampleReader> openSamples(SampleInput input, const std::stop_token& stop)
{
    try {
        SampleBytes bytes(std::move(input));
        bytes.stopOn(stop);
        auto reader = readerFor(std::move(bytes));
        reader->open();
        return reader;
    } catch (const ReadingStopped&) {
        return nullptr;
    }
}

} // namespace arcscope::line
