// The adapter's chip as it was at one moment, and a change to it. Plain values, for any thread.
#pragma once

#include "core/chip/normal_bits.h"
#include "core/chip/profile.h"

namespace arcscope::editor {

// How a register's value is known.
enum class Origin : std::uint8_t {
    Unknown,
    Read,
    Shared,  // a read has a side effect, so this is what the capture's own reads have shown
    Written, // it cannot be read, so this is what was last written
};

QString keyword(Origin origin);

struct ChipState {
    chip::Model model = chip::Model::Com20022;
    chip::RegisterValues values;
    chip::PerRegister<Origin> origins;
    bool passive = true;                // it never transmits, and no firmware uses the chip
    bool mapping = false;               // the mapper uses Tentative ID
    arcnet::Signalling ownSignalling{}; // the only kind that this adapter can transmit
    arcnet::NodeSet otherNodes;         // as far as they are known

    bool transmits() const { return values[chip::Reg::Configuration] & chip::configuration::TXEN; }

    // The settings in force.
    chip::Profile profile() const;

    // Which status and diagnostic bits are normal in the present mode.
    std::vector<chip::BitMark> marks() const { return markBits(model, values); }

    bool operator==(const ChipState&) const = default;
};

// Some bits and their new values. The other bits stay as they are when it is applied.
class Edit {
public:
    // What turns the one set of values into the other.
    static Edit between(const chip::RegisterValues& from, const chip::RegisterValues& to);

    void set(chip::Reg reg, std::uint8_t mask, std::uint8_t bits);
    std::uint8_t mask(chip::Reg reg) const { return m_mask[reg]; }
    bool empty() const { return m_mask == chip::RegisterValues(); }

    chip::RegisterValues appliedTo(chip::RegisterValues values) const;
    ChipState appliedTo(ChipState state) const;

    // Without the bits that already have their new value.
    Edit against(const chip::RegisterValues& values) const { return between(values, appliedTo(values)); }

    bool operator==(const Edit&) const = default;

private:
    chip::RegisterValues m_mask;
    chip::RegisterValues m_bits;
};

// A line for each field that the edit changes: "Setup 1, FOURNAKS: After 128 NAKs → After 4 NAKs".
QStringList describe(const Edit& edit, const ChipState& state);

} // namespace arcscope::editor
