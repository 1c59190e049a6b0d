// The chip's RAM, and the transmit and receive commands that are pending on its pages
// (COM20022I datasheet, 6.6 and 6.7). Both the registers and the sequencer access it.
#pragma once

#include "core/chip/registers.h"
#include "device/emulator/chip/misuse.h"
#include "device/emulator/line/clock.h"
#include "device/emulator/line/frame.h"

namespace arcscope::emulator {

class Buffers {
public:
    Buffers(const Clock& clock, std::size_t ramSize, MisuseHandler misuse);

    std::uint8_t& ram(unsigned address) { return m_ram[address & (m_ram.size() - 1)]; }
    std::size_t ramSize() const { return m_ram.size(); }

    // The processor's side.
    void reset();
    void setChaining(bool on);
    bool isChaining() const { return m_chaining; }
    void setLongPackets(bool on) { m_longPackets = on; }
    void enableTransmit(unsigned page);
    void enableReceive(unsigned page, bool broadcasts);
    void disableTransmitter() { m_transmits.cancelOldest(); }
    void disableReceiver() { m_receives.cancelOldest(); }
    void clearTransmitInterrupt();
    void clearReceiveInterrupt();
    std::uint8_t statusBits() const;
    Instant transmitFinishedAt() const { return m_transmitFinishedAt; }
    Instant receiveFinishedAt() const { return m_receiveFinishedAt; }

    // The sequencer's side. Cancellations take effect when the token arrives; true if any did.
    bool applyCancellations()
    {
        return (m_transmits.cancelled > 0 || m_receives.cancelled > 0) && removeCancelled();
    }
    bool hasPacketToSend() const { return m_transmits.size > 0; }
    arcnet::NodeId destination() { return arcnet::NodeId(ram(m_transmits.front().page + 1)); }
    std::size_t lengthToSend(); // 0 when the page holds no valid count
    void copyPacketToSend(arcnet::NodeId sender, Bytes& data);
    void finishTransmit(bool acknowledged);
    bool canReceive() const { return m_receives.size > 0; }
    bool takesBroadcasts() const { return m_takesBroadcasts; }

    // Fails unless a page was enabled, for that kind of packet, before it began to arrive.
    bool store(const Frame& packet, Instant began, bool receiveAll);

private:
    struct PendingCommand {
        unsigned page = 0;
        bool broadcasts = false;
        Instant since;
    };

    // Two deep, of which only one is used without chaining.
    struct PendingCommands {
        std::array<PendingCommand, 2> entries;
        int size = 0;
        int cancelled = 0; // that many of the oldest

        const PendingCommand& front() const { return entries[0]; }
        void cancelOldest() { cancelled = std::min(cancelled + 1, size); }
        void pop();
    };

    bool removeCancelled();
    void add(PendingCommands& queue, const PendingCommand& command);

    const Clock& m_clock;
    MisuseHandler m_misuse;
    Bytes m_ram;
    bool m_chaining = false;
    bool m_longPackets = false;
    bool m_takesBroadcasts = false;
    PendingCommands m_transmits;
    PendingCommands m_receives;
    bool m_acknowledged = false;
    std::vector<bool> m_transmitResults; // under chaining: TMA for each TTA not yet cleared
    int m_receiveResults = 0;
    Instant m_transmitFinishedAt = Instant::min();
    Instant m_receiveFinishedAt = Instant::min();
};

} // namespace arcscope::emulator
