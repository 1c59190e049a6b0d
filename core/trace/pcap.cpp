#include "core/trace/pcap.h"

#include "core/base/tr.h"
#include "core/trace/encoding.h"
#include "core/trace/parser.h"

namespace arcscope::trace {

namespace {

constexpr std::size_t pcapHeaderSize = 24;
constexpr std::uint16_t pcapMajorVersion = 2;
constexpr std::uint16_t pcapMinorVersion = 4;

// A pcap has no place for its writer's name, so we know our own by this odd snapshot length.
constexpr std::uint32_t ourSnapLength = 262'007;

// Beside the link type, bit 26 says that bits 28 to 31 count the check sequence's 16-bit words.
std::uint8_t checkSequenceLengthIn(std::uint32_t linkWord)
{
    constexpr std::uint32_t isDeclared = 1U << 26;
    return (linkWord & isDeclared) != 0 ? std::uint8_t(2 * (linkWord >> 28)) : 0;
}

} // namespace

Step Parser::parsePcapHeader(ByteView bytes)
{
    if (bytes.size() < pcapHeaderSize)
        return {Step::Kind::NeedMore, pcapHeaderSize};
    auto section = std::make_shared<Section>();
    section->bigEndian = bytes[0] == pcap::microsecondMagic >> 24;
    if (const auto major = section->load<std::uint16_t>(bytes, 4); major > pcapMajorVersion)
        throw NewerFormat(Tr::tr("version %1 of pcap").arg(major));
    const auto magic = section->load<std::uint32_t>(bytes, 0);
    const auto linkWord = section->load<std::uint32_t>(bytes, 20);
    section->recordHeaderSize =
        magic == pcap::modifiedMagic ? pcap::modifiedRecordHeader : pcap::standardRecordHeader;
    section->ours = section->load<std::uint32_t>(bytes, 16) == ourSnapLength;
    section->interfaces.push_back({.linkType = LinkType(linkWord & 0xFFFF),
                                   .resolution = std::uint8_t(magic == pcap::nanosecondMagic ? 9 : 6),
                                   .checkSequenceLength = checkSequenceLengthIn(linkWord)});
    m_section = std::move(section);
    return {Step::Kind::Header, pcapHeaderSize};
}

void Parser::settleRecordHeader(std::uint8_t size)
{
    auto section = std::make_shared<Section>(*m_section);
    section->recordHeaderSize = size;
    m_section = std::move(section);
}

Step Parser::parsePcapRecord(ByteView bytes)
{
    const std::size_t headerSize = m_section->recordHeaderSize;
    if (bytes.size() < headerSize)
        return {Step::Kind::NeedMore, headerSize};
    const auto word = [&](std::size_t index) { return m_section->load<std::uint32_t>(bytes, 4 * index); };
    const std::uint32_t length = word(2);
    if (length > pcap::longestRecord) {
        throw Damage(
            Tr::tr("a record claims %1 bytes, and the limit is %2").arg(length).arg(pcap::longestRecord));
    }
    if (length == 0 && (word(0) | word(1) | word(3)) == 0)
        throw Damage(Tr::tr("it holds zeros in place of a record, as a power cut can leave"));
    const std::size_t size = headerSize + length;
    if (bytes.size() < size)
        return {Step::Kind::NeedMore, size};

    const Duration tick = recordInterface().resolution == 9 ? 1ns : 1us;
    m_record.time = Timestamp(std::chrono::seconds(word(0)) + word(1) * tick);
    m_record.frame = bytes.subspan(headerSize, length);
    m_record.originalLength = word(3);
    return {classify(), size};
}

void pcap::appendHeader(Bytes& out)
{
    appendIntegers(out, nanosecondMagic, pcapMajorVersion, pcapMinorVersion, std::uint64_t(0), ourSnapLength,
                   std::uint32_t(LinkType::Arcnet));
}

void pcap::appendPacket(Bytes& out, const Record& packet)
{
    const OutgoingFrame frame(packet);
    const std::uint32_t size = std::min(frame.size(), ourSnapLength);
    const Duration time = packet.time.time_since_epoch();
    appendIntegers(out, std::uint32_t(time / 1s), std::uint32_t((time % 1s).count()), size,
                   frame.originalSize());
    appendBytes(out, frame.header);
    appendBytes(out, frame.data.first(size - frame.header.size()));
}

} // namespace arcscope::trace
