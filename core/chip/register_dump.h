// Register values that were read from a running board, as people paste them.
#pragma once

#include "core/chip/checks.h"
#include "core/chip/normal_bits.h"

namespace arcscope::chip {

struct RegisterDump {
    Model model = Model::Com20022;
    RegisterValues values = resetValues(); // as they were read, with TXEN and any undefined bits
    PerRegister<bool> given;
    QStringList notes; // what was assumed in reading it

    bool transmits() const { return values[Reg::Configuration] & configuration::TXEN; }

    // Takes the chip and the settings from the dump. What no register shows stays as it is in `board`.
    Profile profile(Profile board = {}) const;

    // The problems of that profile, without those that rest on what the dump does not show.
    std::vector<Problem> check(const Profile& profile, std::optional<Load> load) const;

    // For the status and diagnostic registers, if the dump has them and the mode.
    std::vector<BitMark> marks() const;
};

// Reads "configuration=0x3C setup1=0x08", "CONFIG: 3C, SETUP: 08", "6=3Ch 7.2=08h", or the listing of
// `arcscope-cli registers`. `model` is for a dump that does not name its chip. Throws an input Error.
RegisterDump parseDump(const QString& text, std::optional<Model> model);

} // namespace arcscope::chip
