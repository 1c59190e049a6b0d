// What the user chooses before a capture: which adapter, and how it meets the network.
#pragma once

#include "core/arcnet/line_settings.h"
#include "core/arcnet/node_id.h"

#include <memory>
#include <optional>

namespace arcscope::chip {
struct ProfileFile;
}

namespace arcscope::acquisition {

enum class Mode : std::uint8_t { Passive, Monitor, Join };

QString keyword(Mode mode);          // "passive", as typed and stored
QString title(Mode mode);            // "Passive", for people
QString effectOnNetwork(Mode mode);  // one line
Mode parseMode(const QString& text); // throws an input Error

struct AttachOptions {
    QString device = "emu";               // usb, usb:BUS-PORT, emu, emu:NAME or emu:FILE.toml
    std::optional<Mode> mode;             // join by default for emu; usb has no default
    std::optional<arcnet::DataRate> rate; // found by listening when absent
    std::optional<arcnet::NodeId> id;     // a free one is found when absent
    arcnet::Timeouts timeouts = arcnet::Timeouts::Standard; // cannot be heard, so always assumed
    std::optional<arcnet::Signalling> signalling;           // by default what the adapter's model uses
    bool waitForLine = false;                               // on a silent line, wait instead of giving up
    bool waitForToken = false; // the same on a line that is active but has no token
    bool map = true;           // keep a map of the ring while capturing
    bool receiveAll = true;    // off, the firmware passes on only what is addressed to the adapter
    bool fast = false;         // run emulated time as fast as possible

    // What it states is written once the adapter has started.
    std::shared_ptr<const chip::ProfileFile> profile;

    // Takes a profile's file or a preset's name, and the line settings that it states.
    // Throws an input Error for one that cannot be read or breaks a rule.
    void useProfile(const QString& pathOrPreset);

    bool isEmulated() const;
    bool outrunsTheClock() const { return fast && isEmulated(); }

    // Throws an input Error that explains the three modes when a real adapter has none.
    Mode chosenMode() const;
};

} // namespace arcscope::acquisition
