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

    void feed(ByteView transfer);

    // Gives up on a record whose rest will not come, and reports what there is of it.
    void abandonRecord();

private:
    // The number of bytes used, which is 0 when the record is not whole yet.
    std::size_t takeRecord(ByteView bytes);

    Listener& m_listener;
    Bytes m_partial;
};

} // namespace arcscope::usb22
