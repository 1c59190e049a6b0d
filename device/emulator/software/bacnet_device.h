// An emulated BACnet controller, on the ring or behind a router: the requests it makes and the answers it
// gives.
#pragma once

#include "device/emulator/software/bacnet_npdu.h"
#include "device/emulator/software/bacnet_services.h"
#include "device/emulator/software/dice.h"
#include "device/emulator/software/outbox.h"

namespace arcscope::emulator::bacnet {

class Device {
public:
    Device(const BacnetDeviceSpec& spec, Dice dice, Outbox& outbox);

    void start(Instant now);
    void receive(Instant now, const Received& received); // it passes over what is not for it

    // Posts one packet of BACnet traffic. The round number picks the point, so that a flow visits them all.
    void send(Instant now, const TrafficSpec& traffic, std::uint64_t round);

private:
    using Address = decode::bacnet::Address;

    // A reply that goes out in segments. There is room for one.
    struct Transfer {
        Address client;
        Bytes apdu; // as if it were whole
        std::size_t segmentSize = 0;
    };

    void post(Instant due, const Address& to, const Bytes& apdu);
    void announce(Instant due);
    bool isMeantByWhoIs(wire::Reader& request) const;
    void answer(Instant now, const Address& client, wire::Reader& request);
    void continueTransfer(Instant now, const Address& client, wire::Reader& acknowledgement);
    void postSegment(Instant due, std::size_t number);

    TagWriter newRequest(decode::bacnet::ConfirmedService service);
    TagWriter poll(std::optional<ObjectId> object, std::uint64_t round);
    TagWriter scan(std::uint64_t round);
    TagWriter walk(std::uint64_t round);
    TagWriter write(const TrafficSpec& traffic);
    TagWriter notification(ObjectId point, Instant now) const;

    BacnetDeviceSpec m_spec;
    Outbox& m_outbox;
    Dice m_dice;
    Objects m_objects;
    Transfer m_transfer;
    std::uint8_t m_invokeId = 0;
};

} // namespace arcscope::emulator::bacnet
