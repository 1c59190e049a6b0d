// What may be done to the chip of an adapter that is capturing, and what comes of it.
// The window asks here before it offers or asks anything, and the editor asks again before it writes.
#pragma once

#include "device/editor/chip_state.h"

namespace arcscope::editor {

struct Assessment {
    QString refusal;      // says that it is refused and why, or is empty
    QStringList warnings; // what it does to the network or to the capture; the user must have agreed
};

// Why these bits cannot be edited, or an empty string.
QString whyHeld(const ChipState& state, chip::Reg reg, std::uint8_t bits);

// Such a reason, as the answer to an attempt.
QString refusalToWrite(const QString& reason);

Assessment assess(const ChipState& state, const Edit& edit);
Assessment assessCommand(const ChipState& state, std::uint8_t command);
Assessment assessReset(const ChipState& state);

// Whether a command gets in the way of whoever collects the received packets.
bool upsetsReceiver(std::uint8_t command);

// As much of a profile as a capturing adapter can take.
struct Adaptation {
    Edit edit;
    QStringList leftOut; // the titles of the settings that stay as they are

    QString note() const; // says so, or is empty
};

// Only the settings with these keys count. The profile may be for another chip.
Adaptation adapt(const ChipState& state, const chip::Profile& profile, const QStringList& keys);

} // namespace arcscope::editor
