#include "core/trace/pcap.h"

#include "core/base/tr.h"
#include "core/trace/encoding.h"
#include "core/trace/parser.h"

namespace arcscope::trace {

namespace {

constexpr std::size_t pcapHeaderSize = 24;
constexpr std::size_t pcapRecordHeaderSize = 16;
constexpr std::uint16_t pcapMajorVersion = 2;
constexpr std::uint16_t pcapMinorVersion = 4;
constexpr std::uint32_t longestPcapRecord = 262'144; // as in libpcap and Wireshark

// A pcap has no place for its writer's name, so we know our own by this odd snapshot length.
constexpr std::uint32_t ourSnapLength = 262'007;

} // namespace

Step Parser::parsePcapHeader(ByteView bytes)
{
    if (bytes.size() < pcapHeaderSize)
        return {Step::Kind::NeedMore, pcapHeaderSize};
    auto section = std::make_shared<Section>();
    section->bigEndian = bytes[0] == pcap::microsecondMagic >> 24;
    if (const auto major = section->load<std::uint16_t>(bytes, 4); major > pcapMajorVersion)
        throw NewerFormat(Tr::tr("version %1 of pcap").arg(major));
    const bool nanoseconds = section->load<std::uint32_t>(bytes, 0) == pcap::nanosecondMagic;
    section->ours = section->load<std::uint32_t>(bytes, 16) == ourSnapLength;
    // The link type's upper half tells of check sequences.
    section->interfaces.push_back({.linkType = LinkType(section->load<std::uint32_t>(bytes, 20) & 0xFFFF),
                                   .resolution = std::uint8_t(nanoseconds ? 9 : 6)});
    m_section = std::move(section);
    return {Step::Kind::Header, pcapHeaderSize};
}

Step Parser::parsePcapRecord(ByteView bytes)
{
    if (bytes.size() < pcapRecordHeaderSize)
        return {Step::Kind::NeedMore, pcapRecordHeaderSize};
    const auto word = [&](std::size_t index) { return m_section->load<std::uint32_t>(bytes, 4 * index); };
    const std::uint32_t length = word(2);
    if (length > longestPcapRecord) {
        throw Damage(
            Tr::tr("a record claims %1 bytes, and the limit is %2").arg(length).arg(longestPcapRecord));
    }
    if (length == 0 && (word(0) | word(1) | word(3)) == 0)
        throw Damage(Tr::tr("it holds zeros in place of a record, as a power cut can leave"));
    const std::size_t size = pcapRecordHeaderSize + length;
    if (bytes.size() < size)
        return {Step::Kind::NeedMore, size};

    const Duration tick = recordInterface().resolution == 9 ? 1ns : 1us;
    m_record.time = Timestamp(std::chrono::seconds(word(0)) + word(1) * tick);
    m_record.frame = bytes.subspan(pcapRecordHeaderSize, length);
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
