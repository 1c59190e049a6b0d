// The states that the line has been in.
#pragma once

#include "core/analysis/common/sightings.h"
#include "core/trace/event_types.h"

#include <deque>
#include <optional>

namespace arcscope::analysis {

using trace::event::LineState;

// A stretch without a working ring.
struct LineSpell {
    LineState state;
    Moment from;
    std::optional<Timestamp> to; // nothing while it lasts
    bool afterRing = false;      // a ring had been seen before it
    arcnet::NodeSet nodes;       // of a lone node, where it is known
};

class LineHistory {
public:
    // Nothing means that the line is not observed.
    void enter(std::optional<LineState> state, Moment moment, const arcnet::NodeSet& nodes);

    std::optional<LineState> state() const { return m_state; }
    const std::deque<LineSpell>& spells() const { return m_spells; } // the latest

private:
    std::optional<LineState> m_state;
    bool m_sawRing = false;
    std::deque<LineSpell> m_spells;
};

// What the chip's diagnostic bits say of the line, after the datasheets' "Improved Diagnostics".
struct LineReading {
    QString state;
    QString bits; // "RCVACT=1, TOKEN=0, TXEN=0"
    QString meaning;

    QString text() const { return state + (bits.isEmpty() ? ". " : " (" + bits + "). ") + meaning; }
};

LineReading readLine(LineState state, std::uint8_t diagnosticBits, bool transmitterOn);
LineReading readTappedLine(LineState state); // by a source that has no chip

} // namespace arcscope::analysis
