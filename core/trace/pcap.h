// The classic pcap format. Its half of the Parser is in pcap.cpp.
#pragma once

#include "core/trace/record.h"

namespace arcscope::trace::pcap {

constexpr std::uint32_t microsecondMagic = 0xA1B2C3D4;
constexpr std::uint32_t nanosecondMagic = 0xA1B23C4D;

constexpr std::uint32_t modifiedMagic = 0xA1B2CD34; // of Alexey Kuznetzov's patches to libpcap

constexpr std::uint8_t standardRecordHeader = 16; // bytes
constexpr std::uint8_t modifiedRecordHeader = 24; // adds the interface, the protocol and the packet's type
constexpr std::uint32_t longestRecord = 262'144;  // as in libpcap and Wireshark

// For link type 7 and nanosecond times.
void appendHeader(Bytes& out);
void appendPacket(Bytes& out, const Record& packet);

} // namespace arcscope::trace::pcap
