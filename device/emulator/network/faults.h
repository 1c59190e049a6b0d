// Keeps track of which faults are active: those of the scenario, on their schedule, and those switched by
// hand. Faults may overlap. A node recovers only when no active fault affects it.
// A change never goes through the other faults, of which there may be thousands.
#pragma once

#include "device/emulator/line/clock.h"
#include "device/emulator/scenario/scenario.h"

#include <map>
#include <queue>
#include <set>

namespace arcscope::emulator {

class Faults {
public:
    Faults(Clock& clock, const std::vector<FaultSpec>& schedule, std::function<void()> changed);

    // Ignores the fault's times and its twin. Switching off leaves the scheduled faults as they are.
    void switchByHand(const FaultSpec& fault, bool on);

    bool affects(FaultSpec::Kind kind, arcnet::NodeId id, int twin = 1) const
    {
        return tally(kind).byNode[id.value()] > 0 || tally(kind).byTwin.contains({id, twin});
    }
    bool isCutOff(std::size_t segment) const
    {
        return m_cuts.contains(segment) || m_cutsByHand.contains(segment);
    }
    double noise() const { return 1 - m_unharmed[1]; }           // the chance that a frame is damaged
    double transmitterDamage(arcnet::NodeId id, int twin) const; // the same, of that node's frames
    bool isUnplugged() const { return tally(FaultSpec::Kind::Unplug).active > 0; }

private:
    // Without CutOff, which is counted by segment.
    static constexpr std::size_t kindCount = std::size_t(FaultSpec::Kind::CutOff);

    struct Entry {
        FaultSpec spec;
        std::vector<arcnet::NodeId> nodes;
        bool holds = false;
    };

    // How many faults of one kind are active.
    struct Tally {
        int active = 0;
        std::array<int, 256> byNode{};
        std::map<std::pair<arcnet::NodeId, int>, int> byTwin; // holds no zeros
    };

    struct Change {
        Instant due;
        Clock::Order order;
        std::size_t entry;

        auto operator<=>(const Change&) const = default;
    };

    const Tally& tally(FaultSpec::Kind kind) const { return m_tallies[std::size_t(kind)]; }
    void setHolding(std::size_t index, bool holds);
    void plan(std::size_t index, Instant due);
    void awaitNextChange();
    void advance();

    Clock& m_clock;
    std::function<void()> m_changed;
    std::vector<Entry>
        m_entries; // the scenario's, and then one for each kind that gathers what is switched on
    std::array<Tally, kindCount> m_tallies;
    std::map<std::size_t, int> m_cuts; // by segment; holds no zeros
    std::set<std::size_t> m_cutsByHand;
    std::set<std::size_t> m_failingTransmitters; // the entries of that kind that hold

    // A binary tree of products, with its root at 1. The second half holds, for each entry, the chance that
    // it spares a frame. A running product would drift, and could not undo a chance of zero.
    std::vector<double> m_unharmed;

    std::priority_queue<Change, std::vector<Change>, std::greater<>> m_changes;
    Timer m_timer;
};

} // namespace arcscope::emulator
