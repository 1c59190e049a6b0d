#include "core/recording/standing_events.h"

#include "core/arcnet/node_id.h"
#include "core/trace/event_kinds.h"

namespace arcscope::recording {

namespace kind = trace::kind;
using trace::Event;

void StandingEvents::add(const Event& event)
{
    const auto is = [&](const char* name) { return event.kind() == QLatin1StringView(name); };
    const auto keep = [&](Topic topic, const QString& key = {}) {
        m_events.insert_or_assign({topic, key}, event);
    };
    const auto forget = [&](Topic topic) { m_events.erase({topic, {}}); };

    if (is(kind::captureStarted)) {
        keep(Topic::Settings);
    } else if (is(kind::adapterNote) && !event.text("text").isEmpty()) {
        keep(Topic::Note, event.text("code")); // one without text tells of a single odd message
    } else if (is(kind::name)) {
        keep(Topic::Name, event.text("id"));
    } else if (is(kind::joined) || is(kind::leftRing)) {
        keep(Topic::Membership);
    } else if (is(kind::line)) {
        keep(Topic::Line);
    } else if (is(kind::map)) {
        keep(Topic::Map);
    } else if (is(kind::nodeLeft) || is(kind::nodeJoined)) {
        changeMap(event);
    } else if (is(kind::adapterLost)) {
        keep(Topic::Absence);
        forget(Topic::Membership);
    } else if (is(kind::attached)) {
        takeSettings(event);
        forget(Topic::Absence);
    } else if (is(kind::skipping)) {
        keep(Topic::Skipping);
    } else if (is(kind::skipped)) {
        forget(Topic::Skipping);
    }
}

void StandingEvents::takeSettings(const Event& attached)
{
    if (const auto settings = m_events.find({Topic::Settings, {}}); settings != m_events.end()) {
        for (const auto& [key, value] : attached.attributes())
            settings->second.set(key, value);
    }
}

void StandingEvents::changeMap(const Event& change)
{
    const auto map = m_events.find({Topic::Map, {}});
    if (map == m_events.end())
        return;
    const QString listed = map->second.text("nodes");
    arcnet::NodeSet nodes = listed.isEmpty() ? arcnet::NodeSet() : arcnet::parseNodeSet(listed);
    const arcnet::NodeId id(std::uint8_t(change.number("id").value_or(0)));
    if (change.kind() == kind::nodeJoined)
        nodes.insert(id);
    else
        nodes.erase(id);
    map->second.set("nodes", nodes.toString());
}

std::vector<Event> StandingEvents::restate() const
{
    std::vector<Event> events;
    for (const auto& [subject, event] : m_events)
        events.emplace_back(event).set("restated", 1);
    return events;
}

} // namespace arcscope::recording
