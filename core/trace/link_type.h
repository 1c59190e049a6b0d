// The link types of pcap and pcapng files.
#pragma once

#include <QString>

#include <cstdint>

namespace arcscope::trace {

// Files hold many more values than are named here.
enum class LinkType : std::uint16_t { Arcnet = 7, ArcnetLinux = 129, ExportedPdu = 252 };

// For people: "Ethernet (link type 1)".
QString describe(LinkType type);

// "7" or "129". Throws an input Error otherwise.
LinkType parseArcnetLinkType(const QString& text);

} // namespace arcscope::trace
