// What analysis needs to know about a BACnet packet, typed, and without making text.
#pragma once

#include "core/decode/bacnet.h"
#include "core/decode/bacnet_address.h"
#include "core/decode/dissection.h"

namespace arcscope::decode {

// The views point into the record's frame, or into what it completes. They last as long as the dissection's.
struct BacnetFacts {
    std::optional<std::uint16_t> sourceNetwork;
    ByteView sourceAddress;
    std::optional<std::uint16_t> destinationNetwork;
    ByteView destinationAddress; // empty for a broadcast
    std::optional<std::uint8_t> hopCount;
    std::optional<std::uint8_t> networkMessage; // such a packet has no APDU

    std::optional<bacnet::PduType> type;
    std::optional<bacnet::ConfirmedService> confirmedService; // also of an acknowledgement or an error
    std::optional<bacnet::UnconfirmedService> unconfirmedService;
    std::optional<std::uint8_t> invokeId;
    bool segmented = false;
    std::uint8_t segmentNumber = 0;
    bool fromServer = false; // of an abort or a segment's acknowledgement
    ByteView apdu;

    std::optional<bacnet::ObjectId> object; // the first
    std::optional<std::uint32_t> property;  // the first
    std::optional<std::uint32_t> device;    // the instance that sends an I-Am or a notification of change
    std::optional<std::uint16_t> vendor;    // of an I-Am
    std::optional<bacnet::ObjectId> monitoredObject; // of a notification of change
    std::optional<std::uint32_t> errorCode;
    std::optional<std::uint8_t> reason; // of a reject, also by a router, or of an abort

    bool damaged = false;

    QString failureName() const; // of an error, a reject or an abort: "unknown-object", "abort 70"

    bacnet::Address sender(const trace::Record& packet) const;
    bacnet::Address receiver(const trace::Record& packet) const; // as the node, if it is for every network
};

// Where a packet comes from and where it goes, as far as these lie on other networks. "Every network" is
// none.
std::pair<std::optional<bacnet::Remote>, std::optional<bacnet::Remote>>
remoteEnds(const Dissection& dissection);

// The networks that a network message is about.
std::vector<std::uint16_t> listedNetworks(const Dissection& dissection);

// What the dissection given to readBacnetFacts() must want.
FieldSet bacnetFactFields();

// Gives false, and leaves the facts as they were, for a record that holds no BACnet.
bool readBacnetFacts(const Dissection& dissection, BacnetFacts& facts);

} // namespace arcscope::decode
