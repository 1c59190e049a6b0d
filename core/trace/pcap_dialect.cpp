#include "core/trace/pcap_dialect.h"

#include "core/trace/pcap.h"

namespace arcscope::trace::pcap {

namespace {

constexpr int decisiveRecords = 4;

// How far the bytes make sense with record headers of one size.
struct Trial {
    std::uint8_t headerSize = 0;
    int soundHeaders = 0;
    int wholeRecords = 0;
    bool contradicted = false;
    bool endsWithRecord = false;

    bool isOver() const { return contradicted || wholeRecords == decisiveRecords; } // whatever bytes follow
};

Trial tryHeaderSize(const Section& section, ByteView bytes, std::uint8_t headerSize)
{
    Trial trial{headerSize};
    while (trial.wholeRecords < decisiveRecords && bytes.size() >= standardRecordHeader) {
        const auto microseconds = section.load<std::uint32_t>(bytes, 4);
        const auto length = section.load<std::uint32_t>(bytes, 8);
        const auto originalLength = section.load<std::uint32_t>(bytes, 12);
        trial.contradicted = microseconds > 1'000'000 || length == 0 || length > originalLength
            || originalLength > longestRecord;
        if (trial.contradicted)
            break;
        ++trial.soundHeaders;
        if (bytes.size() < headerSize + length)
            break;
        ++trial.wholeRecords;
        bytes = bytes.subspan(headerSize + length);
        trial.endsWithRecord = bytes.empty();
    }
    return trial;
}

// The dialects put zeros or an interface's index where a standard record has the start of its packet.
// An ARCNET packet starts with its source, which is never 0, and mostly goes on with a system code.
bool opensLikeDialect(const Section& section, ByteView records)
{
    return records.size() >= standardRecordHeader + 4U
        && section.load<std::uint32_t>(records, standardRecordHeader) <= 0xFF;
}

// Whether a second record, of which the time is all that has come, follows the first.
bool isFollowedByTime(const Section& section, ByteView records, std::size_t headerSize)
{
    constexpr std::int64_t day = 86'400;
    const std::size_t next = headerSize + section.load<std::uint32_t>(records, 8);
    const std::int64_t first = section.load<std::uint32_t>(records, 0);
    return records.size() >= next + 4 && std::abs(section.load<std::uint32_t>(records, next) - first) < day;
}

} // namespace

DialectGuess guessDialect(const Section& section, ByteView records)
{
    using enum DialectGuess::Certainty;
    const std::uint8_t usual = section.recordHeaderSize;
    if (section.interfaces.front().resolution != 6) // nanoseconds came after the dialects
        return {usual, Sure};

    const bool isModified = usual == modifiedRecordHeader;
    const bool isSuspect = isModified || opensLikeDialect(section, records);
    Trial best = tryHeaderSize(section, records, usual);
    if (best.wholeRecords == 0)
        return {usual, best.contradicted ? Sure : None};
    if (best.wholeRecords == decisiveRecords)
        return {usual, Sure};
    bool allAreOver = best.isOver();

    // A damaged standard file must not pass for a dialect, so a dialect has to explain more of the bytes.
    for (const std::uint8_t size :
         isModified ? std::vector<std::uint8_t>{28} : std::vector<std::uint8_t>{20, 24}) {
        const Trial other = tryHeaderSize(section, records, size);
        allAreOver &= other.isOver();
        const bool fitsExactly = other.soundHeaders == best.soundHeaders && other.endsWithRecord
            && !best.endsWithRecord && isSuspect && !isFollowedByTime(section, records, usual);
        if (other.soundHeaders > best.soundHeaders || fitsExactly)
            best = other;
    }
    if (allAreOver || records.size() > 2 * longestRecord)
        return {best.headerSize, Sure};
    if (best.headerSize == usual && !isSuspect)
        return {usual, Likely};
    return {best.headerSize,
            best.endsWithRecord || best.soundHeaders > 1 || best.contradicted ? Likely : None};
}

} // namespace arcscope::trace::pcap
