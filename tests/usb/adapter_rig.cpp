#include "tests/usb/adapter_rig.h"

#include "device/emulator/line/frame.h"

#include <thread>

namespace arcscope::test {

namespace {

constexpr auto busyNetwork = R"(
rate = "2.5M"
[[node]]
id = 5
[[node]]
id = 9
[[traffic]]
from = 5
to = 9
every = "20ms"
length = 21
[[traffic]]
from = 9
to = 0
every = "70ms"
length = 508
)";

} // namespace

void AdapterRig::add(const QString& port, Firmware firmware, usb::Speed speed)
{
    Plant& plant = m_plants[port];
    emulator::Scenario scenario = emulator::parseScenario(busyNetwork);
    scenario.seed = m_plants.size();
    scenario.adapter.unloaded = firmware == Firmware::Missing;
    scenario.adapter.fullSpeed = speed == usb::Speed::Full;
    plant.host = std::make_unique<emulator::EmulatedHost>(scenario, emulator::Pace::Fast);
    plant.host->observe([&plant](const emulator::Frame& frame, bool fromAdapter) {
        plant.adapterFrames += fromAdapter ? 1 : 0;
        if (frame.kind == emulator::FrameKind::Packet && !frame.damaged)
            plant.packets << linePacket(frame.sender.value(), frame.destination.value(), frame.data);
    });
    bus.connect(*plant.host, port, speed);
}

void AdapterRig::setUnplugged(const QString& port, bool unplugged)
{
    emulator::EmulatedHost& host = *m_plants.at(port).host;
    bus.locked([&] {
        host.switchFault({.kind = emulator::FaultSpec::Kind::Unplug}, unplugged);
        host.waitUntil(host.now());
    });
}

QStringList AdapterRig::linePackets(const QString& port)
{
    QStringList packets;
    bus.locked([&] { packets = m_plants.at(port).packets; });
    return packets;
}

void AdapterRig::letPacketsPass(const QString& port, int count)
{
    const qsizetype before = linePackets(port).size();
    if (!eventually([&] { return linePackets(port).size() >= before + count; }))
        qFatal("The emulated network has stopped.");
}

int AdapterRig::adapterFrames(const QString& port)
{
    int frames = 0;
    bus.locked([&] { frames = m_plants.at(port).adapterFrames; });
    return frames;
}

bool AdapterRig::isOnRing(const QString& port)
{
    const int frames = adapterFrames(port);
    letPacketsPass(port, 10);
    return adapterFrames(port) > frames;
}

QString linePacket(int source, int destination, ByteView data)
{
    return QString("%1>%2 %3").arg(source).arg(destination).arg(toHex(data));
}

bool eventually(const std::function<bool()>& condition)
{
    const auto deadline = std::chrono::steady_clock::now() + 60s;
    for (; std::chrono::steady_clock::now() < deadline; std::this_thread::sleep_for(5ms)) {
        if (condition())
            return true;
    }
    return false;
}

} // namespace arcscope::test
