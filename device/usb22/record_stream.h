// Cuts the bytes from the packet endpoint into records, which may share or span transfers.
#pragma once

#include "core/arcnet/packet.h"

namespace arcscope::usb22 {

class RecordStream {
public:
    class Listener {
    public:
        virtual ~Listener() = default;

        virtual void packetArrived(arcnet::NodeId source, arcnet::NodeId destination, ByteView data) = 0;
        virtual void markerArrived() = 0;
        virtual void unreadableRecord(ByteView bytes) = 0;
    };

    explicit RecordStream(Listener& listener)
        : m_listener(listener)
    {
    }

    // The size of a USB packet, and so of a full transfer.
    void setTransferSize(std::size_t size) { m_transferSize = size; }

    void feed(ByteView transfer);

    // Bytes have gone missing. Where records span transfers, the next ones may be the middle of a record, and
    // are reported as unreadable up to a short transfer.
    void interrupt();

    // Gives up on a record whose rest will not come, and reports what there is of it.
    void abandonRecord();

private:
    static constexpr std::size_t longestRecord = 4 + arcnet::longestPacket;

    void skipRestOfRecord();

    // The number of bytes used, which is 0 when the record is not whole yet.
    std::size_t takeRecord(ByteView bytes);

    Listener& m_listener;
    Bytes m_partial;
    std::size_t m_transferSize = longestRecord;
    std::size_t m_transfersToSkip = 0; // at most
};

} // namespace arcscope::usb22
