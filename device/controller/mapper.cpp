#include "device/controller/mapper.h"

#include "core/base/tr.h"
#include "core/trace/event.h"

#include <deque>

namespace arcscope::controller {

using arcnet::NodeId;
using arcnet::NodeSet;
namespace event = trace::event;

namespace {

constexpr Duration betweenChecks = 100ms;
constexpr Duration betweenChecksInSweep = 700ms;
constexpr Duration betweenSweeps = 60s;
constexpr int looksBeforeDeparture = 3;
constexpr int hastyRounds = 4;

// By the time that we have seen one node answer, the token is past its neighbour. Going round in strides
// means a wait for the token to reach the next ID, in place of a whole rotation.
std::vector<NodeId> inStrides(const NodeSet& set)
{
    constexpr std::size_t stride = 7;
    const std::vector<NodeId> ids = set.ids();
    std::vector<NodeId> order;
    for (std::size_t first = 0; first < stride; ++first) {
        for (std::size_t i = first; i < ids.size(); i += stride)
            order.push_back(ids[i]);
    }
    return order;
}

} // namespace

Mapper::Mapper(Context& context, bool firmwareRuns)
    : m_context(context)
    , m_probe(context)
{
    if (!firmwareRuns)
        m_diagnosticsOurs = true;
}

Task<> Mapper::run(std::optional<NodeId> witness)
{
    const Ring& ring = m_context.ring;
    m_witness = witness;
    co_await checkDiagnostics();
    while (!m_obstacle) {
        co_await m_context.scheduler.until([&] { return ring.state.has_value(); });
        if (!carriesTokens(ring)) {
            for (const NodeId id : m_present.ids())
                nodeGone(id);
            publish({});
            co_await m_context.scheduler.until([&] { return carriesTokens(ring); });
        }
        co_await m_context.scheduler.sleepUntil(ring.formedBy);

        const std::uint64_t reconfigurations = ring.reconfigurations;
        co_await sweep();
        const Instant sweepDue = m_context.now() + betweenSweeps;
        const auto disturbed = [&] {
            return ring.reconfigurations != reconfigurations || !carriesTokens(ring);
        };
        while (m_map && !m_obstacle && !disturbed() && m_context.now() < sweepDue) {
            co_await checkKnownNodes();
            co_await m_context.scheduler.until(disturbed, m_context.now() + betweenChecks);
        }
    }
}

Task<> Mapper::sweep()
{
    const Instant start = m_context.now();
    const std::uint64_t reconfigurations = m_context.ring.reconfigurations;
    const bool asMember = m_context.ring.member;
    m_probe.forgetRing();
    m_probe.expectNodes(m_present.size());
    if (m_map)
        co_await checkKnownNodes();

    NodeSet unknown;
    for (const NodeId id : NodeId::all()) {
        if (!m_present.contains(id))
            unknown.insert(id);
    }
    co_await findAmong(unknown, Purpose::Sweep);
    if (m_present.empty()) {
        m_probe.expectEmptyRing();
        co_await findAmong(unknown, Purpose::Sweep);
    }
    if (!carriesTokens(m_context.ring))
        co_return;
    const Duration length = m_context.now() - start;

    if (m_present.empty()) {
        const bool explained = co_await explainEmptySweep(reconfigurations);
        if (!explained)
            co_return;
    }
    const std::optional<Rotation> rotation = co_await timeRotation();
    co_await checkDiagnostics();
    if (!m_obstacle)
        publish({m_present, length, rotation, asMember});
}

Task<> Mapper::checkDiagnostics()
{
    if (m_diagnosticsOurs || !m_witness)
        co_return;
    m_diagnosticsOurs = co_await m_probe.hasDiagnosticsToItself(*m_witness);
    if (m_diagnosticsOurs == false) {
        giveUp("diagnostics-shared", [] {
            return Error(
                Error::Kind::Device,
                Tr::tr(
                    "The ring cannot be mapped: this adapter's firmware clears the bits that mapping needs."),
                Tr::tr("Use passive mode for a map."));
        });
    }
}

Task<> Mapper::checkKnownNodes()
{
    Ring& ring = m_context.ring;
    NodeSet ids = m_present;
    for (const NodeId id : std::exchange(ring.heard, {}).ids())
        ids.insert(id);
    // Whoever caused a reconfiguration is most likely a node that was here before.
    if (std::exchange(m_reconfigurationsChecked, ring.reconfigurations) != ring.reconfigurations) {
        for (const NodeId id : m_departed.ids())
            ids.insert(id);
    }
    addPassedOver(ids);

    // The predecessor of a node that has left holds up the ring while it searches. Off the ring everyone
    // seems gone then, so the last look must come after the search.
    Instant searchOver = never;
    for (int looks = 1; looks <= looksBeforeDeparture && !ids.empty(); ++looks) {
        if (looks == looksBeforeDeparture && !ring.member)
            co_await m_context.scheduler.sleepUntil(searchOver);
        const NodeSet found = co_await findAmong(ids, Purpose::Check);
        searchOver = std::min(searchOver, m_context.now() + m_context.timing().longestSearch());
        for (const NodeId id : ids.ids()) {
            if (found.contains(id) || !m_present.contains(id))
                ids.erase(id);
        }
    }
    if (ring.transmitter && !ids.empty()) { // we may have a successor before we know that we have joined
        const std::uint8_t nextId = co_await m_context.chip.read(chip::Sub::NextId);
        ids.erase(NodeId(nextId));
    }
    if (carriesTokens(ring)) {
        for (const NodeId id : ids.ids())
            nodeGone(id);
    }
    m_checkDue = m_context.now() + betweenChecksInSweep;
}

// A node that has only missed the token can be found again by a neighbour, with no reconfiguration to tell
// us. That ends when its lost-token timer fires. A few are tried at a time, so that checks stay quick.
void Mapper::addPassedOver(NodeSet& ids)
{
    constexpr std::size_t atATime = 4;
    const Instant since = m_context.now() - m_context.timing().lostTokenTimeout() - 2s;
    std::vector<NodeId> recent = m_departed.ids();
    std::erase_if(recent, [&](NodeId id) { return m_lastSeen[id.value()] < since; });
    for (std::size_t i = 0; i < std::min(atATime, recent.size()); ++i)
        ids.insert(recent[m_departedTried++ % recent.size()]);
}

// Looks at each ID hastily, and then patiently at those whose look turns out to prove nothing.
Task<NodeSet> Mapper::findAmong(NodeSet ids, Purpose purpose)
{
    const Ring& ring = m_context.ring;
    NodeSet found;
    std::vector<Look> silent;
    std::size_t accounted = 0;
    const auto allAccounted = [&] {
        while (accounted < silent.size() && m_probe.account(silent[accounted]))
            ++accounted;
        return accounted == silent.size();
    };

    ids.erase(ring.id);
    co_await addSuccessor(found);
    int looksSinceTiming = purpose == Purpose::Sweep ? 255 : 0;
    for (int round = 0; !ids.empty() && carriesTokens(ring); ++round) {
        const auto manner = round < hastyRounds ? TokenProbe::Manner::Hasty : TokenProbe::Manner::Patient;
        for (const NodeId id : inStrides(std::exchange(ids, {}))) {
            if (found.contains(id) || !carriesTokens(ring))
                continue;
            const Look look = co_await lookAt(id, manner);
            if (look.answered) {
                found.insert(id);
                nodeSeen(id);
                m_witness = id;
            } else {
                silent.push_back(look);
            }
            allAccounted();
            if (purpose == Purpose::Check)
                continue;
            if (++looksSinceTiming >= 64 && m_witness && !ring.member) {
                const std::optional<Rotation> rotation = co_await m_probe.timeRotation(*m_witness, 3ms);
                looksSinceTiming = rotation ? 0 : 56;
            }
            if (m_map && m_context.now() >= m_checkDue)
                co_await checkKnownNodes();
        }

        while (!allAccounted())
            co_await m_context.scheduler.sleep(m_context.timing().scaled(1ms));
        if (!silent.empty())
            co_await addSuccessor(found); // the successor may have changed
        accounted -= std::erase_if(silent, [&](const Look& look) {
            if (!m_probe.provesAbsence(look))
                ids.insert(look.id);
            return ids.contains(look.id);
        });
    }
    co_return found;
}

// The chip takes any activity after an invitation for an answer, even a burst. A lone node does nothing but
// invite and send bursts, so the first node that is found must answer twice.
Task<Look> Mapper::lookAt(NodeId id, TokenProbe::Manner manner)
{
    Look look = co_await m_probe.look(id, manner);
    if (look.answered && m_present.empty())
        look = co_await m_probe.look(id, manner);
    co_return look;
}

// Tentative ID cannot see the node that we pass the token to (COM20022I datasheet, 6.2.3).
Task<> Mapper::addSuccessor(NodeSet& found)
{
    const Ring& ring = m_context.ring;
    if (!ring.member)
        co_return;
    const std::uint8_t nextId = co_await m_context.chip.read(chip::Sub::NextId);
    const NodeId successor(nextId);
    // Every ID seems to answer on such a ring. The line watch takes us off it if that lasts.
    if (successor == ring.id)
        co_await m_context.scheduler.until([&] { return !ring.member; }, m_context.now() + 3s);
    if (successor.isBroadcast() || successor == ring.id)
        co_return;
    found.insert(successor);
    nodeSeen(successor);
    if (m_witness == successor)
        m_witness.reset();
}

// A lone node invites our ID too, which keeps our lost-token timer from firing (6.10.1). A ring does not.
Task<bool> Mapper::explainEmptySweep(std::uint64_t reconfigurationsBefore)
{
    const Ring& ring = m_context.ring;
    const Diagnostics& seen = m_context.chip.diagnostics();
    if (ring.state == LineState::LoneNode)
        co_return true;
    const Diagnostics::Mark mark = seen.mark();
    const Duration timeout = m_context.timing().lostTokenTimeout() + 200ms;
    const bool interrupted = co_await m_context.scheduler.until(
        [&] { return (seen.since(mark) & chip::diagnostic::MYRECON) || ring.member || !carriesTokens(ring); },
        m_context.now() + timeout);
    if (!interrupted) {
        m_context.setLineState(LineState::LoneNode, seen.since(mark));
    } else if (ring.reconfigurations == reconfigurationsBefore && !ring.transmitter && carriesTokens(ring)) {
        giveUp("tentative-id-blind", [] {
            return Error(Error::Kind::Device,
                         Tr::tr("The ring cannot be mapped: tokens are passing, but off the ring this "
                                "adapter sees no node "
                                "take one."),
                         Tr::tr("Use join mode for a map."));
        });
    }
    co_return !interrupted;
}

Task<std::optional<Rotation>> Mapper::timeRotation()
{
    const Ring& ring = m_context.ring;
    std::optional<Rotation> rotation;
    for (int tries = 0; tries < 3 && !rotation && (m_witness || ring.member); ++tries)
        rotation = co_await m_probe.timeRotation(m_witness.value_or(NodeId()), 40ms);
    if (rotation && !rotation->measured)
        rotation->time = (m_present.size() + int(ring.member)) * m_context.timing().tokenPass();
    co_return rotation;
}

void Mapper::nodeSeen(NodeId id)
{
    m_lastSeen[id.value()] = m_context.now();
    if (m_present.contains(id))
        return;
    m_present.insert(id);
    m_departed.erase(id);
    m_probe.expectNodes(m_present.size());
    m_context.setLineState(LineState::Ring, chip::diagnostic::RCVACT | chip::diagnostic::TOKEN);
    if (m_map)
        m_context.journal.event(m_context.now(), event::NodeJoined{id});
}

void Mapper::nodeGone(NodeId id)
{
    m_present.erase(id);
    m_departed.insert(id);
    if (m_witness == id)
        m_witness.reset();
    if (m_map) {
        m_context.journal.event(
            m_context.now(), event::NodeLeft{id, inMicroseconds(m_context.now() - m_lastSeen[id.value()])});
    }
}

// On a network that keeps reconfiguring, sweep follows sweep. The same map is written once a minute.
void Mapper::publish(NetworkMap map)
{
    const bool isNews =
        !m_map || m_map->nodes != map.nodes || m_context.now() >= m_publishedAt + betweenSweeps;
    m_map = map;
    if (!isNews)
        return;
    m_publishedAt = m_context.now();
    event::Map published{map.nodes, inMicroseconds(map.sweep)};
    if (map.rotation) {
        published.rotation = inMicroseconds(map.rotation->time);
        published.measured = map.rotation->measured;
    }
    m_context.journal.event(m_context.now(), published);
}

void Mapper::giveUp(const char* code, Error (*why)())
{
    m_obstacle = why();
    m_context.journal.note(code, [&] { return why().text(); });
}

} // namespace arcscope::controller
