// One station of a scenario: a chip, and the interrupt-driven processor that runs its software.
// The processor reaches the chip through its registers alone.
#pragma once

#include "device/emulator/chip/chip.h"
#include "device/emulator/software/node_software.h"

namespace arcscope::emulator {

class Node {
public:
    // From power to the burst. The clock multiplier needs this long to settle (COM20022I datasheet, 4.2.1).
    static constexpr Duration bootTime = 1ms;

    // It starts without power.
    Node(Line& line, const Scenario& scenario, std::size_t index);

    arcnet::NodeId id() const { return m_spec.id; }
    Chip& chip() { return m_chip; }

    void setPowered(bool on);
    void setHung(bool hung);
    void setDeaf(bool deaf) { m_chip.setDefects({.deaf = deaf}); }

    void setTransmitterDamage(double chance) { m_chip.setFlaws({chance, m_clockError}); }

    // Sees each packet that the processor takes out of the chip.
    void onPacket(std::function<void(const arcnet::Packet&)> handler) { m_onPacket = std::move(handler); }

private:
    enum class State { Off, Booting, Running };

    void setClock();
    void boot();
    void requestService();
    void service();
    void sendWhatIsDue();

    NodeSpec m_spec;
    double m_clockError;
    Clock& m_clock;
    Chip m_chip;
    NodeSoftware m_software;
    std::function<void(const arcnet::Packet&)> m_onPacket;
    Timer m_bootTimer;
    Timer m_serviceTimer;
    Timer m_dueTimer;
    State m_state = State::Off;
    bool m_hung = false;
    bool m_receiving = false;
    bool m_sending = false;
    arcnet::Packet m_packet; // reused, to avoid allocations
};

} // namespace arcscope::emulator
