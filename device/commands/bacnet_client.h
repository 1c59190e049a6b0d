// Reads from BACnet devices: one request at a time, with retries and segments, and slowly enough to leave the
// line and the device to their work (ASHRAE 135, 5.4.4).
#pragma once

#include "core/points/collector.h"
#include "device/commands/bacnet_requests.h"
#include "device/commands/station.h"

#include <stop_token>

namespace arcscope::commands {

struct BacnetReply {
    points::Outcome outcome;                                                // also a router's refusal
    controller::SendResult delivery = controller::SendResult::Acknowledged; // of the last try
    std::optional<decode::bacnet::PduType> type;
    std::optional<points::Datum> value;    // the first
    std::vector<points::ObjectId> objects; // within it

    bool isAnswer() const { return outcome.result == points::Outcome::Result::Accepted; }
    bool isFromDevice() const { return type.has_value(); }
    QString problem() const; // a sentence, unless it is an answer
};

class BacnetClient {
public:
    // The collector gets what is sent to the adapter, and the broadcasts. After a stop, nothing more is
    // asked.
    BacnetClient(Station& station, points::Collector& collector, std::stop_token stop);
    ~BacnetClient();
    Q_DISABLE_COPY_MOVE(BacnetClient)

    // These throw an input Error outside join mode.
    Task<BacnetReply> read(points::Address device, requests::Read request);

    // An array that is too long for a device that cannot segment is read an element at a time. If that fails
    // halfway, the reply has the objects so far.
    using Progress = std::function<void(std::size_t elements)>; // the array's size, after each of them
    Task<BacnetReply> readWhole(points::Address device, points::PropertyReference property,
                                Progress progress);

    Task<> discover(arcnet::NodeId node, Bytes question); // and waits until the answers have died down

    bool isStopped() const { return m_stop.stop_requested(); }

private:
    struct Transaction {
        points::Address device;
        requests::Read request;
        std::uint8_t invokeId = 0;
        std::optional<std::uint8_t> segmentToAcknowledge;
        int segments = 0; // received in order
        bool isOver = false;
        BacnetReply reply;
    };

    Task<> attempt();
    void hear(arcnet::NodeId source, arcnet::NodeId destination, ByteView data);
    bool answersTransaction(const decode::Decoded& decoded) const;
    void takeReply(const decode::Decoded& decoded);

    Station& m_station;
    controller::Context& m_context;
    points::Collector& m_collector;
    std::stop_token m_stop;
    std::list<controller::Context::PacketListener>::iterator m_listener;
    decode::Decoder m_decoder{{}, {}, points::propertyFields()};
    Duration m_clockOffset;
    trace::RecordNumber m_packets = 0;
    Transaction m_transaction{.isOver = true};
    Duration m_lineTime{}; // of the transaction's packets
    Instant m_nextRequest;
    Instant m_lastAnnouncement;
};

} // namespace arcscope::commands
