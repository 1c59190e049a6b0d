#include "app/gui/packets/copying.h"

#include "app/gui/packets/packet_model.h"

namespace arcscope::gui {

namespace {

QString hexDumpOf(ByteView bytes)
{
    constexpr std::size_t perLine = 16;
    QString dump;
    for (std::size_t offset = 0; offset < bytes.size(); offset += perLine) {
        const ByteView line = bytes.subspan(offset, std::min(perLine, bytes.size() - offset));
        dump += QString("%1  ").arg(offset, 4, 16, QChar('0')) + toHex(line, ' ') + '\n';
    }
    return dump;
}

} // namespace

QString textOfRows(const PacketModel& model, std::span<const int> positions, CopyForm form)
{
    QStringList lines;
    for (const int position : positions) {
        if (form == CopyForm::Cells) {
            QStringList cells;
            for (int column = 0; column < model.columnCount(); ++column)
                cells << model.index(position, column).data().toString();
            lines << cells.join('\t');
        } else if (const trace::Record* record = model.recordAt(position); record && record->isPacket()) {
            lines << (form == CopyForm::DataHex ? toHex(record->data(), ' ') : hexDumpOf(record->frame));
        }
    }
    return lines.join('\n');
}

} // namespace arcscope::gui
