// An emulated USB22 on a small busy network, plugged into a MockBus, with the truth about its line.
#pragma once

#include "device/emulator/emulated_host.h"
#include "tests/usb/mock_bus.h"

namespace arcscope::test {

class AdapterRig {
public:
    enum class Firmware { Running, Missing };

    explicit AdapterRig(Kernel kernel = Kernel::Full)
        : bus(kernel)
    {
    }

    // Its network runs at 2.5 Mbit/s, with short and long packets that no other adapter's has.
    void add(const QString& port, Firmware firmware = Firmware::Running, usb::Speed speed = usb::Speed::High);
    void setUnplugged(const QString& port, bool unplugged);

    // Source, destination and data of each packet on the line so far, as linePacket() writes them.
    QStringList linePackets(const QString& port);
    void letPacketsPass(const QString& port, int count);
    int adapterFrames(const QString& port);

    // Whether the adapter transmits in the next stretch of time, which spans thousands of rotations.
    bool isOnRing(const QString& port);

private:
    struct Plant {
        std::unique_ptr<emulator::EmulatedHost> host;
        QStringList packets;
        int adapterFrames = 0;
    };
    std::map<QString, Plant> m_plants;

public:
    MockBus bus; // after the hosts, which must outlive it
};

QString linePacket(int source, int destination, ByteView data);

// Looks every few milliseconds, and gives up only after longer than a busy machine could need.
bool eventually(const std::function<bool()>& condition);

} // namespace arcscope::test
