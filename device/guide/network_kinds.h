// The kinds of network that people connect to, and the advice for each: which hardware, how to wire it, and
// which settings to begin with. The texts are translated when they are asked for.
#pragma once

#include "device/source/provider.h"

namespace arcscope::guide {

enum class Cable : std::uint8_t { Rs485, Coax, Other };
enum class Hardware : std::uint8_t { Usb22, LogicAnalyzer, LinuxCard };

// One way to connect to a kind of network.
struct Connection {
    Hardware hardware = Hardware::Usb22;
    QString scheme; // of its sources
    QString title;
    QString reason;     // when to choose it
    QStringList wiring; // a step each
    QString ifMissing;  // what to do while none is listed
    QString settings;   // why the capture begins with the settings that it does
    QString manualPage;
};

struct NetworkKind {
    Cable cable = Cable::Other;
    QString title;
    QString description;
    std::optional<arcnet::DataRate> rate; // where the kind implies it
    QString demo;                         // an emulated network of this kind, as a device's name
    std::vector<Connection> connections;  // the recommended one first
};

std::vector<NetworkKind> networkKinds();

// The source with the kind's data rate and, if it has modes, in the one that never transmits.
source::SourceInfo withSafeSettings(source::SourceInfo source, const NetworkKind& kind);

// The kind's emulated network with those settings. A card is not emulated, so a USB22 takes its place.
source::SourceInfo practiceSource(const NetworkKind& kind, Hardware hardware);

} // namespace arcscope::guide
