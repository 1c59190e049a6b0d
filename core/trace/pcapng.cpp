#include "core/trace/pcapng.h"

#include "core/base/tr.h"
#include "core/trace/parser.h"

namespace arcscope::trace {

namespace {

constexpr std::size_t blockFraming = 12; // type and length before the body, and the length again after it
constexpr std::size_t longestBlock = 16 << 20;
constexpr std::size_t maxInterfaces = 1024;

// Wireshark gives these a frame number: journal entries, system calls and custom blocks.
bool countsAsFrame(std::uint32_t type)
{
    constexpr std::uint32_t types[] = {0x9, 0x204, 0x216, 0x221, 0xBAD, 0x40000BAD};
    return std::ranges::find(types, type) != std::end(types);
}

void requireSize(ByteView body, std::size_t size)
{
    if (body.size() < size)
        throw Damage(Tr::tr("a block is too short for what it should hold"));
}

// All ones mean that the number is not known. No real count is near the limit, which keeps sums small.
std::uint32_t dropCountIn(const Section& section, ByteView value)
{
    const std::uint64_t count = value.size() == 8 ? section.load<quint64>(value, 0) : 0;
    return count == UINT64_MAX ? 0 : std::uint32_t(std::min<std::uint64_t>(count, UINT32_MAX));
}

arcnet::Outcome outcomeIn(std::uint32_t flags, bool isOurs)
{
    using enum arcnet::Outcome::Crc;
    flags &= isOurs ? UINT32_MAX : pcapng::badCrcFlag;
    return {arcnet::Outcome::Answer(flags >> pcapng::answerShift & 3),
            flags & pcapng::badCrcFlag              ? Bad
                : flags & pcapng::goodCrcFlag       ? Good
                : flags & pcapng::unverifiedCrcFlag ? Unverified
                                                    : NotSeen};
}

template <class Visitor>
void forEachOption(const Section& section, ByteView options, Visitor visit)
{
    while (options.size() >= 4) {
        const auto code = section.load<std::uint16_t>(options, 0);
        const auto length = section.load<std::uint16_t>(options, 2);
        // The block's framing has been checked, so a broken option need not cost us the record.
        if (code == pcapng::endOfOptions || 4 + pcapng::padded(length) > options.size())
            return;
        visit(code, options.subspan(4, length));
        options = options.subspan(4 + pcapng::padded(length));
    }
}

// Times are held to the years 1970 to 2255, so that no difference between two of them overflows.
Timestamp timeOfTicks(std::uint64_t ticks, const Interface& source)
{
    constexpr std::int64_t billion = 1'000'000'000;
    constexpr std::int64_t lastSecond = 9 * billion;
    static constexpr auto powersOfTen = [] {
        std::array<std::uint64_t, 20> powers{1};
        for (std::size_t i = 1; i < powers.size(); ++i)
            powers[i] = powers[i - 1] * 10;
        return powers;
    }();

    const unsigned exponent = source.resolution & 0x7F;
    std::uint64_t seconds = 0;
    std::uint64_t nanoseconds = 0;
    if (source.resolution & 0x80) {
        constexpr unsigned fractionBits = 34; // as many as can be multiplied by a billion
        const unsigned bits = std::min(exponent, fractionBits);
        ticks = exponent - bits < 64 ? ticks >> (exponent - bits) : 0;
        seconds = ticks >> bits;
        nanoseconds = ((ticks - (seconds << bits)) * billion) >> bits;
    } else if (exponent < 9) {
        seconds = ticks / powersOfTen[exponent];
        nanoseconds = ticks % powersOfTen[exponent] * powersOfTen[9 - exponent];
    } else {
        if (exponent > 9)
            ticks = exponent - 9 < powersOfTen.size() ? ticks / powersOfTen[exponent - 9] : 0;
        seconds = ticks / billion;
        nanoseconds = ticks % billion;
    }
    const std::int64_t shifted = std::int64_t(std::min<std::uint64_t>(seconds, 2 * lastSecond))
        + std::clamp(source.offsetSeconds, -lastSecond, lastSecond);
    return Timestamp(std::chrono::seconds(std::clamp<std::int64_t>(shifted, 0, lastSecond))
                     + Duration(nanoseconds));
}

std::shared_ptr<const Section> sectionOfHeader(ByteView block)
{
    const bool bigEndian = qFromBigEndian<std::uint32_t>(&block[8]) == pcapng::byteOrderMagic;
    auto section = std::make_shared<Section>(Section{.pcapng = true, .bigEndian = bigEndian});
    if (section->load<std::uint32_t>(block, 8) != pcapng::byteOrderMagic)
        throw Damage(Tr::tr("a section header does not state its byte order"));
    return section;
}

} // namespace

Step Parser::parseBlock(ByteView bytes)
{
    if (bytes.size() < blockFraming)
        return {Step::Kind::NeedMore, blockFraming};
    const bool opensSection = qFromLittleEndian<std::uint32_t>(bytes.data()) == pcapng::sectionHeaderBlock;
    const auto opened = opensSection ? sectionOfHeader(bytes) : nullptr;
    const Section& section = opensSection ? *opened : *m_section;

    const auto size = section.load<std::uint32_t>(bytes, 4);
    if (size < blockFraming || size % 4 != 0)
        throw Damage(Tr::tr("a block has the impossible length %1").arg(size));
    if (size > longestBlock)
        throw Damage(Tr::tr("a block claims %1 bytes, and the limit is %2").arg(size).arg(longestBlock));
    if (bytes.size() < size)
        return {Step::Kind::NeedMore, size};
    if (section.load<std::uint32_t>(bytes, size - 4) != size)
        throw Damage(Tr::tr("the lengths at the two ends of a block differ"));

    const ByteView body = bytes.subspan(8, size - blockFraming);
    switch (const auto type = section.load<std::uint32_t>(bytes, 0)) {
    case pcapng::enhancedPacketBlock: return {takePacket(section.load<std::uint32_t>(bytes, 8), body), size};
    case pcapng::obsoletePacketBlock: return {takeObsoletePacket(body), size};
    case pcapng::statisticsBlock: return {takeStatistics(body), size};
    case pcapng::simplePacketBlock: return {takeSimplePacket(body), size};
    case pcapng::interfaceBlock: takeInterface(body); return {Step::Kind::Header, size};
    case pcapng::sectionHeaderBlock:
        requireSize(body, 16);
        if (const auto major = section.load<std::uint16_t>(body, 4); major > pcapng::majorVersion)
            throw NewerFormat(Tr::tr("version %1 of pcapng").arg(major));
        m_section = opened;
        return {Step::Kind::Header, size};
    default: m_record.number += countsAsFrame(type) ? 1 : 0; return {Step::Kind::Other, size};
    }
}

void Parser::takeInterface(ByteView body)
{
    requireSize(body, 8);
    if (m_section->interfaces.size() == maxInterfaces)
        throw Damage(Tr::tr("a section has more than %1 interfaces").arg(maxInterfaces));
    auto section = std::make_shared<Section>(*m_section);
    Interface added{.linkType = LinkType(section->load<std::uint16_t>(body, 0)),
                    .snapLength = section->load<std::uint32_t>(body, 4)};
    forEachOption(*section, body.subspan(8), [&](std::uint16_t code, ByteView value) {
        if (code == pcapng::resolutionOption && value.size() == 1)
            added.resolution = value[0];
        else if (code == pcapng::timeOffsetOption && value.size() == 8)
            added.offsetSeconds = section->load<qint64>(value, 0);
        else if (code == pcapng::checkSequenceOption
                 && value.size() == 1) // in bits, but its example is in bytes
            added.checkSequenceLength = value[0] < 8 ? value[0] : value[0] / 8;
    });
    // Unlike the application's name, the interface for events survives editcap and mergecap.
    section->ours |= added.linkType == LinkType::ExportedPdu;
    section->interfaces.push_back(added);
    m_section = std::move(section);
}

const Interface& Parser::selectInterface(std::size_t index)
{
    if (index >= m_section->interfaces.size())
        throw Damage(Tr::tr("a packet belongs to interface %1, which has not been declared").arg(index));
    m_interface = index;
    return recordInterface();
}

Step::Kind Parser::takePacket(std::size_t index, ByteView body)
{
    constexpr std::size_t fixedPart = 20;
    requireSize(body, fixedPart);
    const auto word = [&](std::size_t number) { return m_section->load<std::uint32_t>(body, 4 * number); };
    const std::size_t length = word(3);
    requireSize(body, fixedPart + length);
    m_record.time = timeOfTicks(std::uint64_t(word(1)) << 32 | word(2), selectInterface(index));
    m_record.frame = body.subspan(fixedPart, length);
    m_record.originalLength = word(4);
    m_record.comment = {};
    m_record.droppedBefore = 0;
    std::uint32_t flags = 0;
    forEachOption(*m_section, body.subspan(fixedPart + pcapng::padded(length)),
                  [&](std::uint16_t code, ByteView value) {
                      if (code == pcapng::commentOption)
                          takeComment(value);
                      else if (code == pcapng::dropCountOption)
                          m_record.droppedBefore = dropCountIn(*m_section, value);
                      else if (code == pcapng::packetFlagsOption && value.size() == 4)
                          flags = m_section->load<std::uint32_t>(value, 0);
                  });
    m_record.outcome = outcomeIn(flags, m_section->ours);
    return classify(flags >> 5 & 0xF);
}

Step::Kind Parser::takeObsoletePacket(ByteView body)
{
    requireSize(body, 4);
    const Step::Kind kind = takePacket(m_section->load<std::uint16_t>(body, 0), body);
    if (const auto dropped = m_section->load<std::uint16_t>(body, 2); dropped != UINT16_MAX)
        m_record.droppedBefore = dropped;
    return kind;
}

// No record depends on this block, so one that makes no sense is passed over.
Step::Kind Parser::takeStatistics(ByteView body)
{
    constexpr std::size_t fixedPart = 12;
    if (body.size() < fixedPart || m_section->load<std::uint32_t>(body, 0) >= m_section->interfaces.size())
        return Step::Kind::Other;
    const Interface& source = selectInterface(m_section->load<std::uint32_t>(body, 0));
    m_droppedInAll = 0;
    forEachOption(*m_section, body.subspan(fixedPart), [&](std::uint16_t code, ByteView value) {
        if (code == pcapng::interfaceDropsOption || code == pcapng::systemDropsOption)
            m_droppedInAll += dropCountIn(*m_section, value);
    });
    return source.isArcnet() && m_droppedInAll > 0 ? Step::Kind::Drops : Step::Kind::Other;
}

// It has no time of its own, and keeps that of the record before.
Step::Kind Parser::takeSimplePacket(ByteView body)
{
    requireSize(body, 4);
    const std::uint32_t snapLength = selectInterface(0).snapLength;
    const auto original = m_section->load<std::uint32_t>(body, 0);
    const std::size_t length = snapLength == 0 ? original : std::min(original, snapLength);
    requireSize(body, 4 + length);
    m_record.frame = body.subspan(4, length);
    m_record.originalLength = original;
    m_record.comment = {};
    m_record.droppedBefore = 0;
    m_record.outcome = {};
    return classify();
}

void Parser::takeComment(ByteView value)
{
    std::string_view& comment = m_record.comment;
    std::string_view text(reinterpret_cast<const char*>(value.data()), value.size());
    text = text.substr(0, text.find('\0'));
    if (comment.empty()) {
        comment = text;
        return;
    }
    if (comment.data() != m_comments.data())
        m_comments = comment;
    comment = m_comments.append(1, '\n').append(text);
}

} // namespace arcscope::trace
