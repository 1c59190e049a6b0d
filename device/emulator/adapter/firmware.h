// The USB22's firmware, as far as recordings of its USB traffic show it. It works the chip through
// its registers, and shares no code with the driver, so that a mistake there shows up here.
#pragma once

#include "device/emulator/adapter/pipe.h"
#include "device/emulator/chip/chip.h"
#include "device/emulator/scenario/scenario.h"

namespace arcscope::emulator {

class Firmware {
public:
    // Replies and events leave through one pipe, and received packets through the other.
    Firmware(Clock& clock, Chip& chip, const AdapterSpec& spec, arcnet::Signalling signalling, Pipe& replies,
             Pipe& packets);
    ~Firmware();
    Firmware(const Firmware&) = delete;
    Firmware& operator=(const Firmware&) = delete;

    void command(ByteView message); // from endpoint 0x01
    void send(ByteView message);    // from endpoint 0x02

private:
    // Init goes through the three in the middle, and takes no command meanwhile.
    enum class State { Idle, Resetting, Listening, Joining, Serving };

    struct Setup {
        std::uint8_t configuration = 0;
        arcnet::NodeId id;
        arcnet::DataRate rate = arcnet::DataRate::Kbit2500;
        bool broadcasts = false;
        bool refused = false;
    };

    // firmware.cpp: commands.
    void accessRegister(bool write, std::uint8_t address, std::uint8_t value);
    void beginInit(ByteView message);
    void continueInit();
    void finishInit();
    bool isInitialising() const { return m_state != State::Idle && m_state != State::Serving; }

    // firmware_service.cpp: packets and events.
    void requestService();
    void service();
    void forwardPacket();
    bool isWithinTopRate();
    void startNextSend();
    void report(std::uint8_t flags, Duration delay = {});
    void meddle();

    static constexpr std::uint8_t sendFinished = 0x01, acknowledged = 0x02, reconfigured = 0x04;

    Clock& m_clock;
    Chip& m_chip;
    AdapterSpec m_spec;
    arcnet::Signalling m_signalling;
    Pipe& m_replies;
    Pipe& m_packets;
    Timer m_initTimer;
    Timer m_serviceTimer;
    Timer m_meddleTimer;

    State m_state = State::Idle;
    Setup m_setup;
    std::deque<Bytes> m_heldCommands;
    std::deque<arcnet::Packet> m_sends;
    bool m_sending = false;
    bool m_receiving = false;
    arcnet::Packet m_received;
    Instant m_busyUntil{};
};

} // namespace arcscope::emulator
