// How a chip is to be set up. A profile is its register values, and each setting in human terms is a view
// of some of those bits, so the two sides cannot disagree.
#pragma once

#include "core/arcnet/node_id.h"
#include "core/chip/medium.h"
#include "core/chip/register_table.h"

#include <functional>

namespace arcscope::chip {

struct Profile {
    QString name;
    Model model = Model::Com20022;
    RegisterValues registers = resetValues(); // may hold bits that the model lacks, which the checks report
    bool longPackets = false;                 // these two are given by command
    bool broadcasts = false;
    std::optional<int> otherCrystal; // in Hz, unless it is the chip's standard one
    std::optional<Medium> statedMedium;

    int crystal() const;
    void setCrystal(int hertz);
    double clockFactor() const; // how much faster than in the datasheets everything runs

    // Unless it is stated, the usual one for the signalling.
    Medium medium() const;

    // What the bits give with the standard crystal. Nothing when they are a reserved combination.
    std::optional<arcnet::DataRate> rate() const;
    std::optional<arcnet::LineSettings> line() const;

    // With this board's crystal. The second is nothing, too, for a rate that is not one of ARCNET's.
    std::optional<double> bitsPerSecond() const;
    std::optional<arcnet::DataRate> rateOnLine() const;

    // Nothing when it is left to be chosen at run time.
    std::optional<arcnet::NodeId> id() const;

    bool has(Reg reg, std::uint8_t bits) const { return registers[reg] & bits; }
    void set(Reg reg, std::uint8_t mask, std::uint8_t bits)
    {
        registers[reg] = (registers[reg] & ~mask) | (bits & mask);
    }

    // Also sets the bits that the new rate demands, and clears those that only the old one did.
    void setRate(arcnet::DataRate rate);

    // Keeps the rate, which the models hold in different bits.
    void setModel(Model model);

    bool operator==(const Profile&) const = default;
};

// The bits of a register that are settings. The others are state, or belong to the start-up sequence.
std::uint8_t settingBits(Reg reg);

// The registers that hold this model's settings.
std::vector<const Register*> settingRegistersOf(Model model);

} // namespace arcscope::chip
