// Everything that a capture can be started on: adapters on this PC, and the demo networks.
#pragma once

#include "device/acquisition/attach_options.h"
#include "device/usb/usb_host.h"

#include <vector>

namespace arcscope::acquisition {

struct Source {
    enum class State { Ready, NoPermission, InUse, NoFirmware, Unusable };

    AttachOptions options; // the device's name, and the settings that suit it
    QString title;         // "USB22 at port 1-4", "Office floor"
    QString description;   // one line
    State state = State::Ready;
    QString remedy; // when it is not ready

    bool operator==(const Source& other) const;
};

QString keyword(Source::State state); // "ready", "no-permission", "in-use", "no-firmware", "unusable"

// Opens each adapter for a moment, without sending it anything. Not for the window's thread.
std::vector<Source> listAdapters();

// A built-in scenario or a scenario file, with the settings that suit it. Throws an input Error.
Source emulatedSource(const QString& nameOrPath);

// The first is the default demo, which plain "emu" names.
std::vector<Source> listDemoNetworks();

// The host behind a device name: libusb, or an emulator::EmulatedHost that is switched on by this call.
// Throws an input Error for a name or a scenario that cannot be used.
std::shared_ptr<usb::UsbHost> makeHost(const AttachOptions& options);

// The port that a device name insists on: "1-4" for usb:1-4, and empty for usb and for emu.
QString portOf(const AttachOptions& options);

} // namespace arcscope::acquisition
