// What a trace has said so far that still holds: the settings, the names, the line's state, the map and
// the beat of the deaf spells.
// A file or a period that begins in the middle of a capture opens by saying it again.
#pragma once

#include "core/trace/event.h"

#include <map>

namespace arcscope::trace {

// Whether the beat of the last deaf-spells event no longer holds after this one.
bool endsDeafSpells(const Event& event);

class StandingEvents {
public:
    void add(Timestamp time, const Event& event);

    // Each is marked as restated, and capture-started comes first.
    std::vector<Event> restate(Timestamp now) const;

private:
    // In the order in which they are restated.
    enum class Topic { Settings, Tap, Note, Name, Membership, Line, Map, Absence, Skipping };
    using Subject = std::pair<Topic, QString>;

    template <class Kind>
    Kind* standing(Topic topic);
    void takeSettings(const event::Settings& newer);

    std::map<Subject, Event> m_events;
    std::optional<std::pair<Timestamp, event::DeafSpells>> m_lastSpells;
};

} // namespace arcscope::trace
