// The pcapng format, and our use of it (docs/formats.md). Its half of the Parser is in pcapng.cpp.
#pragma once

#include "core/trace/event.h"
#include "core/trace/record.h"

#include <array>

namespace arcscope::trace::pcapng {

constexpr std::uint32_t sectionHeaderBlock = 0x0A0D0D0A;
constexpr std::uint32_t interfaceBlock = 1;
constexpr std::uint32_t obsoletePacketBlock = 2;
constexpr std::uint32_t simplePacketBlock = 3;
constexpr std::uint32_t statisticsBlock = 5;
constexpr std::uint32_t enhancedPacketBlock = 6;

constexpr std::uint32_t byteOrderMagic = 0x1A2B3C4D;
constexpr std::uint16_t majorVersion = 1;

constexpr std::uint16_t endOfOptions = 0;
constexpr std::uint16_t commentOption = 1;
constexpr std::uint16_t interfaceNameOption = 2;
constexpr std::uint16_t applicationOption = 4;
constexpr std::uint16_t resolutionOption = 9;
constexpr std::uint16_t checkSequenceOption = 13;
constexpr std::uint16_t timeOffsetOption = 14;
constexpr std::uint16_t packetFlagsOption = 2;
constexpr std::uint16_t dropCountOption = 4;
constexpr std::uint16_t interfaceDropsOption = 5;
constexpr std::uint16_t systemDropsOption = 7;

// A packet's outcome, among the bits of its flags that are left to the link type. The last is everybody's.
constexpr int answerShift = 16; // two bits, as Outcome::Answer
constexpr std::uint32_t goodCrcFlag = 1 << 18;
constexpr std::uint32_t unverifiedCrcFlag = 1 << 19;
constexpr std::uint32_t badCrcFlag = 1 << 24;

// Wireshark's exported-PDU tags: "hand this to the syslog dissector", then the end of the tags.
inline constexpr std::array<std::uint8_t, 16> eventHeader{0, 12, 0, 8, 's', 'y', 's', 'l', 'o', 'g'};

constexpr std::size_t padded(std::size_t size)
{
    return (size + 3) & ~std::size_t(3);
}

// The section header, then interface 0 for packets and interface 1 for events.
void appendHeader(Bytes& out);
void appendPacket(Bytes& out, Timestamp time, arcnet::NodeId source, arcnet::NodeId destination,
                  ByteView data, arcnet::Outcome outcome = {});
void appendEvent(Bytes& out, Timestamp time, const Event& event);
void appendRecord(Bytes& out, const Record& record);

// States how many packets the whole capture dropped.
void appendDrops(Bytes& out, Timestamp time, std::uint64_t dropped);

// How many of these bytes, which the functions above made, belong to whole blocks.
std::size_t wholeBlocksIn(ByteView bytes);

} // namespace arcscope::trace::pcapng
