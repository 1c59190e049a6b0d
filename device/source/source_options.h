// What the user chooses before a capture: which source, and how it meets the network.
// Each provider says which of these apply to its sources.
#pragma once

#include "core/arcnet/line_settings.h"
#include "core/arcnet/node_id.h"

#include <QMap>

#include <memory>
#include <optional>

#include <array>

namespace arcscope::chip {
struct ProfileFile;
}

namespace arcscope::source {

enum class Mode : std::uint8_t { Passive, Monitor, Join };

inline constexpr std::array allModes{Mode::Passive, Mode::Monitor, Mode::Join};

QString keyword(Mode mode);          // "passive", as typed and stored
QString title(Mode mode);            // "Passive", for people
QString effectOnNetwork(Mode mode);  // one line
Mode parseMode(const QString& text); // throws an input Error

struct SourceOptions {
    QString device = "emu";                                 // SCHEME or SCHEME:ADDRESS
    std::optional<Mode> mode;                               // join by default for emu; usb has no default
    std::optional<arcnet::DataRate> rate;                   // found by listening when absent
    std::optional<arcnet::NodeId> id;                       // a free one is found when absent
    std::optional<arcnet::NodeId> preferredId;              // the first to be tried then
    arcnet::NodeSet avoidedIds;                             // that are never tried then
    arcnet::Timeouts timeouts = arcnet::Timeouts::Standard; // cannot be detected, so always assumed
    std::optional<arcnet::Signalling> signalling;           // by default what the adapter's model uses
    bool waitForLine = false;                               // on a silent line, wait instead of giving up
    bool waitForToken = false; // the same on a line that is active but has no token
    bool map = true;           // keep a map of the ring while capturing
    bool receiveAll = true;    // off, the firmware passes on only what is addressed to the adapter
    bool fast = false;         // run emulated time as fast as possible

    // For a logic analyzer, and for a file of samples.
    QString channel; // found when empty
    std::optional<double> sampleRate;
    bool tap = false; // an emulated network is seen by one, in place of the USB22

    // What it states is written once the adapter has started.
    std::shared_ptr<const chip::ProfileFile> profile;

    // Options that only one provider knows, by name, as they were typed.
    QMap<QString, QString> extra;

    // Takes a profile's file or a preset's name, and the line settings that it states.
    // Throws an input Error for one that cannot be read or breaks a rule.
    void useProfile(const QString& pathOrPreset);

    QString scheme() const;  // in lower case
    QString address() const; // what follows the colon
    bool isEmulated() const { return scheme() == "emu"; }
    bool outrunsTheClock() const { return fast && isEmulated(); }
};

} // namespace arcscope::source
