#include "core/trace/parser.h"

#include "core/trace/pcap.h"
#include "core/trace/pcapng.h"

namespace arcscope::trace {

Parser::Parser(const Bookmark& bookmark)
    : m_section(bookmark.section)
    , m_record{.number = bookmark.number - 1, .time = bookmark.time}
{
}

bool Parser::recognises(ByteView start)
{
    const auto opensWith = [&](std::uint32_t magic) {
        const std::size_t count = std::min(start.size(), sizeof magic);
        const std::uint32_t swapped = qbswap(magic);
        return std::memcmp(start.data(), &magic, count) == 0
            || std::memcmp(start.data(), &swapped, count) == 0;
    };
    return opensWith(pcap::microsecondMagic) || opensWith(pcap::nanosecondMagic)
        || opensWith(pcap::modifiedMagic) || opensWith(pcapng::sectionHeaderBlock);
}

Step Parser::parse(ByteView bytes)
{
    if (m_section)
        return m_section->pcapng ? parseBlock(bytes) : parsePcapRecord(bytes);
    if (bytes.size() < sizeof(std::uint32_t))
        return {Step::Kind::NeedMore, sizeof(std::uint32_t)};
    return qFromLittleEndian<std::uint32_t>(bytes.data()) == pcapng::sectionHeaderBlock
        ? parseBlock(bytes)
        : parsePcapHeader(bytes);
}

void Parser::settle(Layout layout)
{
    auto section = std::make_shared<Section>(*m_section);
    section->interfaces[m_interface].layout = layout;
    m_section = std::move(section);
    m_record.layout = layout;
}

// A snap length may have cut off some or all of it already.
void Parser::dropCheckSequence(std::size_t length)
{
    const std::size_t onLine = std::max<std::size_t>(m_record.originalLength, m_record.frame.size());
    m_record.originalLength = std::uint32_t(onLine - std::min(onLine, length));
    m_record.frame =
        m_record.frame.first(std::min<std::size_t>(m_record.frame.size(), m_record.originalLength));
}

Step::Kind Parser::classify(std::size_t ownCheckSequence)
{
    ++m_record.number;
    const Interface& source = recordInterface();
    if (source.isArcnet()) {
        if (const std::size_t length = ownCheckSequence > 0 ? ownCheckSequence : source.checkSequenceLength)
            dropCheckSequence(length);
        m_record.layout = source.layout.value_or(source.linkType == LinkType::Arcnet ? Layout::Arcnet
                                                                                     : Layout::ArcnetLinux);
        return Step::Kind::Record;
    }
    const ByteView header = pcapng::eventHeader;
    if (source.linkType != LinkType::ExportedPdu || m_record.frame.size() < header.size()
        || !std::ranges::equal(m_record.frame.first(header.size()), header))
        return Step::Kind::Foreign;
    m_record.layout = Layout::Event;
    return Step::Kind::Record;
}

} // namespace arcscope::trace
