// The classic pcap format. Its half of the Parser is in pcap.cpp.
#pragma once

#include "core/trace/record.h"

namespace arcscope::trace::pcap {

constexpr std::uint32_t microsecondMagic = 0xA1B2C3D4;
constexpr std::uint32_t nanosecondMagic = 0xA1B23C4D;

// For link type 7 and nanosecond times.
void appendHeader(Bytes& out);
void appendPacket(Bytes& out, const Record& packet);

} // namespace arcscope::trace::pcap
