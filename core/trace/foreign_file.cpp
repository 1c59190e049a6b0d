#include "core/trace/foreign_file.h"

#include "core/base/tr.h"

namespace arcscope::trace {

namespace {

using namespace std::string_view_literals;

enum class ForeignKind {
    Archive,
    ArcnetCapture, // Wireshark reads ARCNET from it
    OtherCapture,  // Wireshark reads it, but knows no ARCNET in it
};

struct ForeignFormat {
    std::string_view magic;
    const char* name;
    ForeignKind kind = ForeignKind::OtherCapture;
};

// The captures' first bytes are those that editcap writes.
constexpr ForeignFormat foreignFormats[] = {
    {"PK\x03\x04", "zip", ForeignKind::Archive},
    {"\x28\xB5\x2F\xFD", "zstd", ForeignKind::Archive},
    {"\xFD\x37zX", "xz", ForeignKind::Archive},
    {"BZh", "bzip2", ForeignKind::Archive},
    {"\x04\x22\x4D\x18", "lz4", ForeignKind::Archive},
    {"7z\xBC\xAF", "7z", ForeignKind::Archive},
    {"TRSNIFF data    \x1A", "Sniffer (DOS)", ForeignKind::ArcnetCapture},
    {"XCP\0"sv, "NetXray, Sniffer (Windows)"},
    {"RTSS", "Microsoft Network Monitor"},
    {"GMBU", "Microsoft Network Monitor"},
    {"snoop\0\0\0"sv, "Sun snoop"},
    {"btsnoop\0"sv, "btsnoop"},
    {"ObserverPktBuffer", "Viavi Observer"},
    {"\x05VNF", "Visual Networks"},
    {"TR\0d\0"sv, "HP-UX nettl"},
    {"\x01\x10L\0\x01\x05"sv, "Novell LANalyzer"},
    {"\xAA\xAA\xAA\xAA\x20\0\0\0"sv, "InfoVista 5View"},
    {"+---------+---------------+"sv.substr(0, foreignMagicSize), "K12 text"},
};

QString adviceFor(std::string_view start)
{
    const auto* format = std::ranges::find_if(
        foreignFormats, [&](const ForeignFormat& each) { return start.starts_with(each.magic); });
    if (format == std::end(foreignFormats))
        return Tr::tr("It is not any other kind of capture that Arcscope knows. Is it the right file? Raw "
                      "samples from a logic analyzer need --sample-rate.");
    switch (format->kind) {
    case ForeignKind::Archive: return Tr::tr("It is compressed with %1: unpack it first.").arg(format->name);
    case ForeignKind::ArcnetCapture:
        return Tr::tr("It is a capture in the format of %1. Wireshark can save it as pcapng, and so can "
                      "\"editcap -F pcapng OLD NEW.pcapng\".")
            .arg(format->name);
    case ForeignKind::OtherCapture: break;
    }
    return Tr::
        tr("It is a capture in the format of %1, which Wireshark can open. It is unlikely to hold ARCNET.")
            .arg(format->name);
}

} // namespace

Error foreignFile(const QString& name, ByteView start)
{
    return {Error::Kind::Input, Tr::tr("%1 is not a pcap or pcapng file.").arg(name),
            adviceFor({reinterpret_cast<const char*>(start.data()), start.size()})};
}

} // namespace arcscope::trace
