#include "device/usb22/record_stream.h"

#include "device/usb22/messages.h"

#include <algorithm>

namespace arcscope::usb22 {

void RecordStream::feed(ByteView transfer)
{
    const bool isShort = transfer.size() < m_transferSize;
    if (m_transfersToSkip > 0) {
        m_transfersToSkip = isShort ? 0 : m_transfersToSkip - 1;
        if (!transfer.empty())
            m_listener.unreadableRecord(transfer);
        return;
    }
    m_partial.insert(m_partial.end(), transfer.begin(), transfer.end());
    std::size_t used = 0;
    while (const std::size_t size = takeRecord(ByteView(m_partial).subspan(used)))
        used += size;
    m_partial.erase(m_partial.begin(), m_partial.begin() + std::ptrdiff_t(used));
    if (isShort)
        m_transfersToSkip = 0;
}

void RecordStream::interrupt()
{
    abandonRecord();
    skipRestOfRecord();
}

void RecordStream::skipRestOfRecord()
{
    m_transfersToSkip = (longestRecord - 1) / m_transferSize;
}

void RecordStream::abandonRecord()
{
    if (!m_partial.empty())
        m_listener.unreadableRecord(m_partial);
    m_partial.clear();
    m_transfersToSkip = 0;
}

std::size_t RecordStream::takeRecord(ByteView bytes)
{
    if (bytes.size() < 4) // a packet of one byte is the shortest record
        return 0;

    if (bytes[0] == 0) { // no node has this ID
        if (bytes.size() < markerSize)
            return 0;
        const ByteView record = bytes.first(markerSize);
        if (std::ranges::count(record, 0) == markerSize)
            m_listener.markerArrived();
        else
            m_listener.unreadableRecord(record);
        return markerSize;
    }

    const bool isLong = bytes[2] == 0;
    const std::size_t header = isLong ? 4 : 3;
    const std::size_t length = isLong ? 512 - bytes[3] : 256 - bytes[2];
    if (!arcnet::isValidLength(length)) {
        // There is no telling where the next record starts, so try again after a short transfer.
        m_listener.unreadableRecord(bytes);
        skipRestOfRecord();
        return bytes.size();
    }
    if (bytes.size() < header + length)
        return 0;
    m_listener.packetArrived(arcnet::NodeId(bytes[0]), arcnet::NodeId(bytes[1]),
                             bytes.subspan(header, length));
    return header + length;
}

} // namespace arcscope::usb22
