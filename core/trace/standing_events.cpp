#include "core/trace/standing_events.h"

namespace arcscope::trace {

template <class Kind>
Kind* StandingEvents::standing(Topic topic)
{
    const auto found = m_events.find({topic, {}});
    return found == m_events.end() ? nullptr : found->second.as<Kind>();
}

void StandingEvents::add(const Event& event)
{
    constexpr std::size_t maxEvents =
        1000; // there are 255 names and a few others, but a file may hold any notes
    const auto keep = [&](Topic topic, const QString& key = {}) {
        m_events.insert_or_assign({topic, key}, event);
    };
    const auto forget = [&](Topic topic) { m_events.erase({topic, {}}); };
    auto* map = standing<event::Map>(Topic::Map);

    event.visit(
        [&](const event::CaptureStarted&) {
            keep(Topic::Settings);
            forget(Topic::Absence);
            forget(Topic::Skipping);
        },
        [&](const event::AdapterNote& note) {
            if (!note.text.isEmpty()
                && m_events.size() < maxEvents) // one without text tells of a single odd message
                keep(Topic::Note, note.code);
        },
        [&](const event::Name& name) { keep(Topic::Name, name.id.toString()); },
        [&](const event::Joined&) { keep(Topic::Membership); },
        [&](const event::LeftRing&) { keep(Topic::Membership); },
        [&](const event::Line&) { keep(Topic::Line); }, [&](const event::Map&) { keep(Topic::Map); },
        [&](const event::NodeLeft& left) {
            if (map)
                map->nodes.erase(left.id);
        },
        [&](const event::NodeJoined& joined) {
            if (map)
                map->nodes.insert(joined.id);
        },
        [&](const event::AdapterLost&) {
            keep(Topic::Absence);
            forget(Topic::Membership);
        },
        [&](const event::Attached& attached) {
            takeSettings(attached.settings);
            forget(Topic::Absence);
        },
        [&](const event::Skipping&) { keep(Topic::Skipping); },
        [&](const event::Skipped&) { forget(Topic::Skipping); }, [](const auto&) {});
}

// What the newer settings do not state stays as it was.
void StandingEvents::takeSettings(const event::Settings& newer)
{
    auto* start = standing<event::CaptureStarted>(Topic::Settings);
    if (!start)
        return;
    const auto update = [&]<class T>(T event::Settings::*member) {
        if (newer.*member != T())
            start->settings.*member = newer.*member;
    };
    update(&event::Settings::mode);
    update(&event::Settings::rate);
    update(&event::Settings::id);
    update(&event::Settings::timeouts);
    update(&event::Settings::signalling);
    update(&event::Settings::chip);
    update(&event::Settings::capabilities);
}

std::vector<Event> StandingEvents::restate() const
{
    std::vector<Event> events;
    events.reserve(m_events.size());
    for (const auto& [subject, event] : m_events)
        events.push_back(event.restated());
    return events;
}

} // namespace arcscope::trace
