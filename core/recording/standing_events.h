// What a trace has said so far that still holds: the settings, the names, the line's state and the map.
// A file that begins in the middle of a capture opens by saying it again.
#pragma once

#include "core/trace/event.h"

#include <map>

namespace arcscope::recording {

class StandingEvents {
public:
    void add(const trace::Event& event);

    // Each has restated=1, and capture-started comes first.
    std::vector<trace::Event> restate() const;

private:
    // In the order in which they are restated.
    enum class Topic { Settings, Note, Name, Membership, Line, Map, Absence, Skipping };
    using Subject = std::pair<Topic, QString>;

    void takeSettings(const trace::Event& attached);
    void changeMap(const trace::Event& change);

    std::map<Subject, trace::Event> m_events;
};

} // namespace arcscope::recording
