// Rows of the packet list as text for the clipboard.
#pragma once

#include <QString>

#include <span>

namespace arcscope::gui {

class PacketModel;

enum class CopyForm {
    Cells,   // as the list shows them, between tabs
    DataHex, // a line of data bytes for each packet, as the Send view and `send --hex` take them
    HexDump, // whole frames with offsets, as text2pcap reads them
};

QString textOfRows(const PacketModel& model, std::span<const int> positions, CopyForm form);

} // namespace arcscope::gui
