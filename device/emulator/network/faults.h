// Keeps track of which faults are active: those of the scenario, on their schedule, and those switched by
// hand. Faults may overlap. A node recovers only when no active fault affects it.
#pragma once

#include "device/emulator/line/clock.h"
#include "device/emulator/scenario/scenario.h"

#include <list>

namespace arcscope::emulator {

class Faults {
public:
    Faults(Clock& clock, const std::vector<FaultSpec>& schedule, std::function<void()> changed);

    // Ignores the fault's times. Switching off leaves the scheduled faults as they are.
    void switchByHand(const FaultSpec& fault, bool on);

    arcnet::NodeSet nodesWith(FaultSpec::Kind kind) const;
    double noise() const; // the chance that a frame is damaged
    bool isUnplugged() const;

private:
    struct Entry {
        FaultSpec spec;
        bool holds = false;
        std::optional<Timer> timer; // none when switched by hand
    };

    void advance(Entry& entry);

    std::function<void()> m_changed;
    std::list<Entry> m_entries;
};

} // namespace arcscope::emulator
