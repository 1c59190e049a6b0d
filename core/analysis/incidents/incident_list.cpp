#include "core/analysis/incidents/incident_list.h"

#include "core/analysis/common/wording.h"
#include "core/analysis/facts/facts.h"
#include "core/analysis/incidents/measured_unrest.h"
#include "core/analysis/incidents/rebuild_origins.h"
#include "core/base/phrases.h"
#include "core/base/tr.h"

#include <ranges>

namespace arcscope::analysis {

using arcnet::NodeId;
using arcnet::NodeSet;

namespace {

using Kind = Incident::Kind;

class IncidentLister {
public:
    IncidentLister(const Facts& facts, const History& history, const Thresholds& thresholds,
                   const trace::NodeNames& names)
        : m_facts(facts)
        , m_history(history)
        , m_thresholds(thresholds)
        , m_names(names)
    {
    }

    IncidentList list()
    {
        addAbsences();
        addSilences();
        addLineSpells();
        addDamage();
        addRefusals();
        addReconfigurations();
        addRestarts();
        addUnanswered();
        addSurges(m_facts.traffic.highLoad(), Tr::tr("High load"));
        addSurges(m_facts.cov.floods(), Tr::tr("Flood of change-of-value reports"));
        addSurges(m_facts.discovery.storms(), Tr::tr("Broadcast storm"));
        addGaps();

        std::ranges::stable_sort(m_drafts, {}, [](const Draft& each) { return each.incident.start; });
        const std::size_t excess = m_drafts.size() - std::min(m_drafts.size(), IncidentList::maxListed);
        IncidentList list{.leftOut = excess + m_facts.reconfigurations.rebuildsLeftOut()};
        for (const NodeId id : m_facts.presence.everSeen().ids())
            list.leftOut += m_facts.presence.of(id).departures - m_facts.presence.of(id).absences.size();
        for (Draft& draft : m_drafts | std::views::drop(excess)) {
            draft.incident.text = textOf(draft);
            draft.incident.filter =
                draft.isOfFrames ? filterOfFrames(draft.incident) : filterOf(draft.incident);
            list.incidents.push_back(std::move(draft.incident));
        }
        return list;
    }

private:
    // Only those that are listed get their words.
    struct Draft {
        Incident incident;
        QString what; // for the kinds that have several, and the device behind a router
        RebuildOrigin::Kind origin = RebuildOrigin::Kind::Unknown;
        bool isOfFrames = false; // of damaged ones, or of NAKs
    };

    Incident& add(Kind kind, const NodeSet& nodes, Moment start, std::optional<Timestamp> end,
                  const QString& what = {})
    {
        if (end)
            end = std::max(*end, start.time);
        return m_drafts.emplace_back(Incident{kind, nodes, start.time, end, start.record}, what).incident;
    }

    // Nodes that left together and came back together are one incident.
    void addAbsences()
    {
        std::vector<const Departure*> seen;
        for (const Departure& departure : m_history.departures) {
            if (departure.wasSeenAway)
                seen.push_back(&departure);
        }
        for (Episode& episode : episodesOf(seen, m_thresholds.groupWindow)) {
            const auto endOf = [](const Departure* each) { return each->end(Timestamp::max()); };
            std::ranges::stable_sort(episode, {}, endOf);
            Incident* incident = nullptr;
            for (const Departure* each : episode) {
                const std::optional<Timestamp> end = each->back ? std::optional(endOf(each)) : std::nullopt;
                if (!incident || incident->end.has_value() != end.has_value()
                    || (end && *end > *incident->end + m_history.times.check))
                    incident = &add(Kind::Away, {}, {each->lastSeen, each->noticed.record}, end);
                incident->nodes.insert(each->node);
                incident->start = std::max(incident->start, each->lastSeen); // all were there until then
                incident->end = end ? std::optional(std::max(*end, incident->start)) : end;
            }
        }
    }

    void addRestarts()
    {
        std::map<Timestamp, std::size_t> byRebuild;
        for (const Departure& each : m_history.departures) {
            if (!each.announced)
                continue;
            const auto [place, isNew] = byRebuild.try_emplace(each.end({}), m_drafts.size());
            Incident& incident = isNew ? add(Kind::Restart, {}, *each.announced, each.announced->time)
                                       : m_drafts[place->second].incident;
            incident.nodes.insert(each.node);
            incident.start = std::min(incident.start, each.announced->time);
            incident.end = std::max(*incident.end, each.announced->time);
        }
    }

    // Nodes that only stopped along with another are one incident, and part of "no traffic" if all did.
    void addSilences()
    {
        const auto endOf = [](const Silence& each) {
            return each.lasts() ? std::nullopt : std::optional(each.span.to);
        };
        const auto addOne = [&](Kind kind, const Silence& each) {
            add(kind, {each.node()}, {each.span.from, each.pause.from.record}, endOf(each));
            return m_drafts.size() - 1;
        };
        std::vector<std::pair<std::size_t, const Silence*>> groups;
        for (const Silence& each : m_history.silences) {
            if (each.isOwn())
                addOne(Kind::Silent, each);
        }
        for (const Silence& each : m_history.silences) {
            if (each.node().isBroadcast())
                groups.emplace_back(addOne(Kind::NoTraffic, each), &each);
        }
        for (const Silence& each : m_history.silences) {
            if (each.isOwn() || each.node().isBroadcast())
                continue;
            const auto group = std::ranges::find_if(groups, [&](const auto& other) {
                const Silence& first = *other.second;
                return (first.node().isBroadcast() || first.partner == each.partner)
                    && 3 * toSeconds(lengthOf(commonPart(first.span, each.span)))
                    > toSeconds(lengthOf(each.span));
            });
            if (group == groups.end()) {
                groups.emplace_back(addOne(Kind::Silent, each), &each);
                continue;
            }
            Incident& incident = m_drafts[group->first].incident;
            incident.nodes.insert(each.node());
            if (incident.kind == Kind::Silent && each.span.from < incident.end.value_or(m_history.now))
                incident.start = std::max(incident.start, each.span.from);
        }
    }

    void addLineSpells()
    {
        for (const LineSpell& spell : m_history.lineSpells) {
            const bool isLone = spell.state == LineState::LoneNode;
            add(Kind::Line, isLone ? spell.nodes : NodeSet(), spell.from, spell.to,
                isLone                                  ? Tr::tr("Only one node on the line")
                    : spell.state == LineState::NoToken ? Tr::tr("No valid communication (no token)")
                                                        : Tr::tr("No node transmitting"));
        }
    }

    // Those that follow each other within a lost-token time are a run, unless a node came back with them.
    void addReconfigurations()
    {
        const std::vector<RebuildOrigin> origins = findRebuildOrigins(m_facts, m_history);
        const Duration pause = m_history.times.lostToken * 21 / 20;
        Incident* run = nullptr;
        for (std::size_t i = 0; i < origins.size(); ++i) {
            const Rebuild& rebuild = m_facts.reconfigurations.rebuilds()[i];
            const RebuildOrigin& origin = origins[i];
            if (run && origin == origins[i - 1] && origin.kind != RebuildOrigin::Kind::Joined
                && rebuild.first.time <= *run->end + pause) {
                run->count += rebuild.count();
                run->end = rebuild.last;
            } else {
                run = &add(Kind::Reconfiguration, origin.nodes, rebuild.first, rebuild.last);
                run->count = rebuild.count();
                m_drafts.back().origin = origin.kind;
            }
        }
    }

    void addDamage()
    {
        for (const Bout& bout : m_facts.frames.damaged.joined(10s)) {
            add(Kind::Line, {}, bout.moment(), bout.span.to,
                Tr::tr("%Ln damaged frame(s)", nullptr, bout.count));
            m_drafts.back().isOfFrames = true;
        }
    }

    // Unless its silence is listed already.
    void addRefusals()
    {
        for (const NodeId id : NodeId::all()) {
            for (const NakRun& run : findRefusals(m_facts, id)) {
                if (std::ranges::any_of(m_history.silences, [&](const Silence& each) {
                        return each.node() == id && touch(each.span, run.naks.span);
                    }))
                    continue;
                add(Kind::Silent, {id}, run.naks.moment(), run.over);
                m_drafts.back().isOfFrames = true;
            }
        }
    }

    void addUnanswered()
    {
        for (const Answering* device : m_facts.requests.devices()) {
            const auto& [id, remote] = device->device;
            const std::deque<MissedRequest>& missed = device->latest;
            for (auto first = missed.begin(); first != missed.end();) {
                std::uint64_t count = 0;
                auto end = first;
                for (; end != missed.end() && end->nextReply == first->nextReply; ++end)
                    count += m_facts.adapterIds.contains(end->asker)
                            && !m_facts.traffic.of(id).speaks(Protocol::Bacnet)
                        ? 0
                        : end->count;
                if (count >= std::uint64_t(m_thresholds.unanswered)) {
                    const QString who =
                        remote ? Tr::tr("Device %1").arg(device->device.describe(m_names)) : QString();
                    add(Kind::Unanswered, {id}, first->moment, first->nextReply, who);
                }
                first = end;
            }
        }
    }

    void addSurges(const Surges& surges, const QString& what)
    {
        for (const Surge& surge : surges.latest())
            add(Kind::Overload, surge.nodes, surge.start, surge.end(m_history.now), what);
    }

    // Passive mode can have several short gaps in a second.
    void addGaps()
    {
        constexpr Duration shortest = 1s;
        const bool isInGap = m_facts.recording.meter.observation().isInGap();
        for (const Span gap : m_facts.recording.gaps()) {
            const bool lasts = isInGap && gap.to == m_history.now;
            if (lasts || lengthOf(gap) >= shortest)
                add(Kind::Unobserved, {}, {gap.from}, lasts ? std::nullopt : std::optional(gap.to));
        }
    }

    QString textOf(const Draft& draft) const
    {
        const Incident& incident = draft.incident;
        const QString who = subjectOf(m_names, incident.nodes);
        const QString length = describe(incident.end.value_or(m_history.now) - incident.start);
        const QString time = incident.end ? length : Tr::tr("%1 so far").arg(length);
        if (draft.isOfFrames) {
            return incident.kind == Kind::Silent ? Tr::tr("%1 refusing every packet for %2").arg(who, time)
                                                 : Tr::tr("%1 in %2").arg(draft.what, length);
        }
        switch (incident.kind) {
        case Kind::Away: return Tr::tr("%1 off the network for %2").arg(who, time);
        case Kind::Silent: return Tr::tr("%1 not communicating for %2").arg(who, time);
        case Kind::NoTraffic: return Tr::tr("No traffic for %1").arg(time);
        case Kind::Restart: return Tr::tr("%1 restarted").arg(who);
        case Kind::Unanswered:
            return Tr::tr("%1 not answering for %2").arg(draft.what.isEmpty() ? who : draft.what, time);
        case Kind::Unobserved: return Tr::tr("Gap in the recording for %1").arg(time);
        case Kind::Line:
            return Tr::tr("%1 for %2", "what happened, and how long it lasted").arg(draft.what, time);
        case Kind::Overload: return Tr::tr("%1 for %2. Main senders: %3").arg(draft.what, time, who);
        case Kind::Reconfiguration: break;
        }
        QString what = incident.count == 1
            ? Tr::tr("Reconfiguration")
            : Tr::tr("%1 in %2").arg(Tr::tr("%Ln reconfiguration(s)", nullptr, incident.count), length);
        switch (draft.origin) {
        case RebuildOrigin::Kind::Unknown: break;
        case RebuildOrigin::Kind::Joined:
            return incident.count > 1 ? what : Tr::tr("Reconfiguration: %1 joined the network").arg(who);
        case RebuildOrigin::Kind::Timer: return Tr::tr("%1: %2 waited too long for the token").arg(what, who);
        case RebuildOrigin::Kind::LostToken:
            return incident.nodes.empty() ? Tr::tr("%1: the token was lost").arg(what)
                                          : Tr::tr("%1: %2 had the token when it was lost").arg(what, who);
        }
        return what;
    }

    static QString filterOfFrames(const Incident& incident)
    {
        return incident.kind == Kind::Silent ? naksOf(incident.nodes.ids()) : damagedFrames();
    }

    static QString filterOf(const Incident& incident)
    {
        namespace event = trace::event;
        const NodeList nodes = incident.nodes.ids();
        const QString rebuilt = eventIs(event::Reconfiguration::keyword);
        switch (incident.kind) {
        case Kind::Away:
        case Kind::Restart:
            return isAnyOf("arcnet.addr", nodes) + " || " + isAnyOf("event.node", nodes) + " || " + rebuilt;
        case Kind::Silent:
        case Kind::Unanswered: return isAnyOf("arcnet.addr", nodes);
        case Kind::Overload: return nodes.empty() ? "arcnet" : isAnyOf("arcnet.src", nodes);
        case Kind::Reconfiguration:
            return rebuilt + " || " + eventIs(event::NodeLeft::keyword) + " || "
                + eventIs(event::NodeJoined::keyword);
        case Kind::Line: return eventIs(event::Line::keyword);
        case Kind::NoTraffic:
        case Kind::Unobserved: break;
        }
        return "frame";
    }

    const Facts& m_facts;
    const History& m_history;
    const Thresholds& m_thresholds;
    const trace::NodeNames& m_names;
    std::deque<Draft> m_drafts;
};

} // namespace

IncidentList listIncidents(const Facts& facts, const History& history, const Thresholds& thresholds,
                           const trace::NodeNames& names)
{
    return IncidentLister(facts, history, thresholds, names).list();
}

} // namespace arcscope::analysis
