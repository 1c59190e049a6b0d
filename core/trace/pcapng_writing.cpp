#include "core/base/version.h"
#include "core/trace/encoding.h"
#include "core/trace/link_type.h"
#include "core/trace/pcapng.h"

namespace arcscope::trace::pcapng {

namespace {

constexpr std::uint32_t packetInterface = 0;
constexpr std::uint32_t eventInterface = 1;

// Returns where the block starts, for endBlock().
template <class... Integers>
std::size_t beginBlock(Bytes& out, std::uint32_t type, Integers... fields)
{
    const std::size_t start = out.size();
    appendIntegers(out, type, std::uint32_t(0), fields...);
    return start;
}

void endBlock(Bytes& out, std::size_t start)
{
    const auto size = std::uint32_t(padded(out.size() - start) + 4);
    out.resize(start + size);
    qToLittleEndian(size, &out[start + 4]);
    qToLittleEndian(size, &out[start + size - 4]);
}

void appendOption(Bytes& out, std::uint16_t code, std::string_view value)
{
    out.resize(padded(out.size()));
    appendIntegers(out, code, std::uint16_t(value.size()));
    out.insert(out.end(), value.begin(), value.end());
}

template <class Integer>
void appendNumber(Bytes& out, std::uint16_t code, Integer number)
{
    out.resize(padded(out.size()));
    appendIntegers(out, code, std::uint16_t(sizeof number), number);
}

void appendInterface(Bytes& out, LinkType type, std::string_view name)
{
    constexpr std::uint32_t noSnapLength = 0;
    constexpr std::string_view nanoseconds = "\x09";
    const std::size_t start =
        beginBlock(out, interfaceBlock, std::uint16_t(type), std::uint16_t(0), noSnapLength);
    appendOption(out, interfaceNameOption, name);
    appendOption(out, resolutionOption, nanoseconds);
    appendOption(out, endOfOptions, {});
    endBlock(out, start);
}

std::uint32_t flagsOf(arcnet::Outcome outcome)
{
    constexpr std::array<std::uint32_t, 4> ofCrc{0, goodCrcFlag, unverifiedCrcFlag, badCrcFlag};
    return std::uint32_t(outcome.answer) << answerShift | ofCrc[std::size_t(outcome.crc)];
}

void appendFrame(Bytes& out, std::uint32_t source, Timestamp time, const OutgoingFrame& frame,
                 std::uint32_t flags = 0, std::string_view comment = {}, std::uint32_t droppedBefore = 0)
{
    const auto ticks = std::uint64_t(time.time_since_epoch().count());
    const std::size_t start = beginBlock(out, enhancedPacketBlock, source, std::uint32_t(ticks >> 32),
                                         std::uint32_t(ticks), frame.size(), frame.originalSize());
    appendBytes(out, frame.header);
    appendBytes(out, frame.data);
    if (flags != 0 || !comment.empty() || droppedBefore > 0) {
        constexpr std::size_t longestOption = 0xFFFF;
        for (std::size_t at = 0; at < comment.size(); at += longestOption)
            appendOption(out, commentOption, comment.substr(at, longestOption));
        if (flags != 0)
            appendNumber(out, packetFlagsOption, flags);
        if (droppedBefore > 0)
            appendNumber<std::uint64_t>(out, dropCountOption, droppedBefore);
        appendOption(out, endOfOptions, {});
    }
    endBlock(out, start);
}

std::uint32_t interfaceOf(RecordKind kind)
{
    switch (kind) {
    case RecordKind::Packet: return packetInterface;
    case RecordKind::Event: break;
    }
    return eventInterface;
}

} // namespace

void appendHeader(Bytes& out)
{
    constexpr std::int64_t unknownLength = -1;
    const std::size_t start =
        beginBlock(out, sectionHeaderBlock, byteOrderMagic, majorVersion, std::uint16_t(0), unknownLength);
    appendOption(out, applicationOption, std::string("Arcscope ") + version());
    appendOption(out, endOfOptions, {});
    endBlock(out, start);
    appendInterface(out, LinkType::Arcnet, "arcnet");
    appendInterface(out, LinkType::ExportedPdu, "events");
}

void appendPacket(Bytes& out, Timestamp time, arcnet::NodeId source, arcnet::NodeId destination,
                  ByteView data, arcnet::Outcome outcome)
{
    const std::array header{source.value(), destination.value()};
    appendFrame(out, packetInterface, time, {header, data}, flagsOf(outcome));
}

void appendEvent(Bytes& out, Timestamp time, const Event& event)
{
    const QByteArray line = event.line().toLine();
    appendFrame(out, eventInterface, time, {eventHeader, viewOf(line)});
}

void appendRecord(Bytes& out, const Record& record)
{
    appendFrame(out, interfaceOf(record.kind()), record.time, OutgoingFrame(record), flagsOf(record.outcome),
                record.comment, record.droppedBefore);
}

void appendDrops(Bytes& out, Timestamp time, std::uint64_t dropped)
{
    const auto ticks = std::uint64_t(time.time_since_epoch().count());
    const std::size_t start =
        beginBlock(out, statisticsBlock, packetInterface, std::uint32_t(ticks >> 32), std::uint32_t(ticks));
    appendNumber(out, interfaceDropsOption, dropped);
    appendOption(out, endOfOptions, {});
    endBlock(out, start);
}

std::size_t wholeBlocksIn(ByteView bytes)
{
    std::size_t whole = 0;
    while (whole + 8 <= bytes.size()) {
        const auto size = qFromLittleEndian<std::uint32_t>(&bytes[whole + 4]);
        if (whole + size > bytes.size())
            break;
        whole += size;
    }
    return whole;
}

} // namespace arcscope::trace::pcapng
