#include "core/trace/standing_events.h"

namespace arcscope::trace {

namespace {

// The beat alone, from the first window that the event did not count.
std::optional<event::DeafSpells> beatAt(Timestamp now, Timestamp time, event::DeafSpells spells)
{
    constexpr auto longest = 2 * event::DeafSpells::reportInterval;
    const Duration age = timeBetween(time, now);
    if (age > longest || spells.every <= 0us || spells.every > longest || spells.since < 0us
        || spells.since > 24h || spells.count < 0 || spells.count > 24h / spells.every)
        return std::nullopt;
    spells.since += std::chrono::floor<event::Microseconds>(age) - spells.count * spells.every;
    spells.count = 0;
    if (spells.since < 0us) { // that window is still to come, so count the one before it
        spells.since += spells.every;
        spells.count = 1;
    }
    return spells;
}

} // namespace

bool endsDeafSpells(const Event& event)
{
    return event.is<event::CaptureStarted>() || event.is<event::CaptureStopped>()
        || event.is<event::AdapterLost>() || event.is<event::Joined>();
}

template <class Kind>
Kind* StandingEvents::standing(Topic topic)
{
    const auto found = m_events.find({topic, {}});
    return found == m_events.end() ? nullptr : found->second.as<Kind>();
}

void StandingEvents::add(Timestamp time, const Event& event)
{
    constexpr std::size_t maxEvents =
        1000; // there are 255 names and a few others, but a file may hold any notes
    const auto keep = [&](Topic topic, const QString& key = {}) {
        m_events.insert_or_assign({topic, key}, event);
    };
    const auto forget = [&](Topic topic) { m_events.erase({topic, {}}); };
    auto* map = standing<event::Map>(Topic::Map);

    if (endsDeafSpells(event))
        m_lastSpells.reset();
    event.visit(
        [&](const event::DeafSpells& spells) {
            m_lastSpells = {time, spells};
        },
        [&](const event::CaptureStarted&) {
            keep(Topic::Settings);
            forget(Topic::Tap);
            forget(Topic::Absence);
            forget(Topic::Skipping);
        },
        [&](const event::AdapterNote& note) {
            if (!note.text.isEmpty()
                && m_events.size() < maxEvents) // one without text tells of a single odd message
                keep(Topic::Note, note.code);
        },
        [&](const event::Name& name) { keep(Topic::Name, name.id.toString()); },
        [&](const event::Tap&) { keep(Topic::Tap); }, [&](const event::Joined&) { keep(Topic::Membership); },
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

std::vector<Event> StandingEvents::restate(Timestamp now) const
{
    std::vector<Event> events;
    events.reserve(m_events.size());
    for (const auto& [subject, event] : m_events)
        events.push_back(event.restated());
    if (const auto beat =
            m_lastSpells ? beatAt(now, m_lastSpells->first, m_lastSpells->second) : std::nullopt)
        events.push_back(Event(*beat).restated());
    return events;
}

} // namespace arcscope::trace
