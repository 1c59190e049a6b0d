#include "app/cli/device_options.h"

#include "core/base/tr.h"
#include "core/base/typed.h"

namespace arcscope::cli {

void declareDeviceOptions(Options& options, acquisition::AttachOptions& target)
{
    using acquisition::Mode;

    options.value("-d,--device", "DEVICE",
                  Tr::tr("usb, usb:BUS-PORT, emu (the demo, and the default), emu:NAME or emu:FILE.toml"),
                  [&](const QString& text) { target.device = text; });

    QString modes = Tr::tr("Required for usb; join by default for emu");
    for (const Mode mode : {Mode::Passive, Mode::Monitor, Mode::Join})
        modes += '\n' + keyword(mode) + ": " + effectOnNetwork(mode);
    options.value("--mode", "MODE", modes,
                  [&](const QString& text) { target.mode = acquisition::parseMode(text); });

    // Handlers run in the order in which they are declared, so the options below override the profile.
    options.value("--profile", "PROFILE", Tr::tr("A profile's file, or the name of a preset, to apply"),
                  [&](const QString& text) { target.useProfile(text); });
    options.value("--rate", "RATE",
                  Tr::tr("156.25k, 312.5k, 625k, 1.25M, 2.5M, 5M, 10M or auto (the default)"),
                  [&](const QString& text) {
                      target.rate = typed::folded(text) == "auto"
                          ? std::nullopt
                          : std::optional(arcnet::parseDataRate(text));
                  });
    options.value("--timeouts", "FACTOR",
                  Tr::tr("The network's extended timeouts: 1 (the default), 4, 8 or 16"),
                  [&](const QString& text) { target.timeouts = arcnet::parseTimeouts(text); });
    options.value("--signalling", "KIND",
                  Tr::tr("backplane or dipulse; by default what the adapter's model uses"),
                  [&](const QString& text) { target.signalling = arcnet::parseSignalling(text); });
    options.value("--id", "ID", Tr::tr("The adapter's node ID; by default a free one is found"),
                  [&](const QString& text) {
                      target.id = typed::folded(text) == "auto" ? std::nullopt
                                                                : std::optional(arcnet::parseNodeId(text));
                  });
    options.flag("--wait", Tr::tr("On a silent line, wait instead of giving up"), target.waitForLine);
    options.flag("--fast", Tr::tr("Run emulated time as fast as possible"), target.fast);
}

} // namespace arcscope::cli
