// A USB22 as a device on the bus: power, firmware loading and endpoints, in front of a COM20022 on a line.
#pragma once

#include "device/emulator/adapter/firmware.h"
#include "device/usb/connection.h"

namespace arcscope::emulator {

class Adapter {
public:
    // It starts unplugged.
    Adapter(Line& line, const AdapterSpec& spec, arcnet::Signalling signalling);

    void setPlugged(bool plugged);
    std::optional<std::uint16_t> product() const; // nothing while it is off the bus
    Chip& chip() { return m_chip; }

    usb::Connection connection() const;
    std::size_t packetSize(std::uint8_t endpoint) const;

    // A message is passed to the firmware once a short USB packet has ended it.
    void write(std::uint8_t endpoint, ByteView bytes);
    void setReading(std::uint8_t endpoint, bool reading);
    void stopReading();

    // False when the device stalls the request.
    bool vendorWrite(std::uint8_t request, std::uint16_t value, ByteView bytes);

    using Reader = std::function<void(std::uint8_t endpoint, ByteView bytes)>;
    void onRead(Reader handler) { m_onRead = std::move(handler); }
    void onProductChanged(std::function<void()> handler) { m_onProductChanged = std::move(handler); }

private:
    enum class State { Unplugged, Unloaded, Reconnecting, Running };

    void enter(State state);
    void reconnect();

    Clock& m_clock;
    AdapterSpec m_spec;
    arcnet::Signalling m_signalling;
    Reader m_onRead;
    std::function<void()> m_onProductChanged;
    Chip m_chip;
    Pipe m_commands;
    Pipe m_sends;
    Pipe m_replies;
    Pipe m_packets;
    Bytes m_unendedSend;
    std::optional<Firmware> m_firmware;
    Timer m_reconnectTimer;
    State m_state = State::Unplugged;
    bool m_hasCode = false;
};

} // namespace arcscope::emulator
