#include "device/emulator/line/line.h"

#include <algorithm>

namespace arcscope::emulator {

namespace {

// Repeaters shift the frames of two nodes that answer together. Within a quarter of a bit, which is a guess,
// their pulses still overlap.
bool beganTogether(const Frame& earlier, const Frame& later)
{
    if (!earlier.repeater && !later.repeater)
        return earlier.start == later.start;
    return later.start - earlier.start <= bitTime(later.coding.rate) / 4;
}

} // namespace

Line::Line(Clock& clock, Duration propagation, std::uint64_t seed)
    : m_clock(clock)
    , m_propagation(propagation)
    , m_random(seed)
    , m_edgeTimer(clock, Clock::Lane::Quick, [this] { deliverEdges(); })
    , m_idleTimer(clock, Clock::Lane::Quick, [this] { checkIdle(); })
{
}

Frame& Line::blankFrame()
{
    if (m_spare.empty())
        m_spare.push_back(m_pool.emplace_back(std::make_unique<Flight>()).get());
    Flight& flight = *m_spare.back();
    m_spare.pop_back();
    flight.damaged = flight.collided = flight.masked = flight.over = flight.observed = false;
    flight.repeater = nullptr;
    flight.echoes = nullptr;
    flight.data.clear();
    return flight;
}

void Line::begin(Frame& frame)
{
    auto& flight = static_cast<Flight&>(frame);
    flight.start = m_clock.now();
    if (m_noise > 0 && flight.kind != FrameKind::Burst && !flight.repeater && chance(m_noise))
        flight.damaged = true;
    if (flight.from) {
        const Station::Flaws& flaws = flight.from->m_flaws;
        flight.damaged |= flaws.damage > 0 && flight.kind != FrameKind::Burst && chance(flaws.damage);
        flight.clockError = flaws.clockError;
    }
    m_begun.push_back(&flight);
    if (!m_taps.empty() && !flight.repeater)
        flight.luck = std::uint32_t(m_random());
    for (Tap* tap : m_taps)
        tap->frameBegan(flight);
    propagate(flight, true);
}

void Line::end(Frame& frame)
{
    frame.damaged |= m_clock.now() < frame.end;
    frame.end = m_clock.now();
    for (Tap* tap : m_taps)
        tap->frameEnded(frame);
    propagate(static_cast<Flight&>(frame), false);
}

void Line::propagate(Flight& flight, bool isStart)
{
    if (m_propagation == 0ns) {
        isStart ? arrive(flight) : depart(flight);
        return;
    }
    m_edges.push_back({m_clock.now() + m_propagation, &flight, isStart});
    if (!m_edgeTimer.isRunning())
        m_edgeTimer.startAt(m_edges.front().due);
}

void Line::deliverEdges()
{
    while (!m_edges.empty() && m_edges.front().due <= m_clock.now()) {
        const Edge edge = m_edges.front();
        m_edges.pop_front();
        edge.isStart ? arrive(*edge.flight) : depart(*edge.flight);
    }
    if (!m_edges.empty())
        m_edgeTimer.startAt(m_edges.front().due);
}

void Line::arrive(Flight& flight)
{
    ++m_frameCount;
    for (Flight* other : m_arriving)
        collide(*other, flight);
    m_arriving.push_back(&flight);

    m_called.swap(m_awaitingActivity);
    m_awaitingActivity.clear();
    for (Station* station : m_called) {
        if (station == flight.from) {
            m_awaitingActivity.push_back(station);
        } else {
            station->m_awaitsActivity = false;
            station->activityBegan();
        }
    }
}

// Two nodes with one ID answer at the same instant. Identical frames then merge into one. If they differ, the
// stronger driver's frame sometimes gets through. The datasheets do not cover this; the guess reproduces the
// intermittent contact that such pairs are known for.
void Line::collide(Flight& earlier, Flight& later)
{
    if (earlier.from && later.start > earlier.start && beganTogether(earlier, later)
        && later.end - later.start == earlier.end - earlier.start)
        later.echoes = earlier.from;
    if (earlier.masked || later.masked)
        return;
    if (beganTogether(earlier, later) && earlier.coding == later.coding && !earlier.damaged
        && !later.damaged) {
        const bool equal = earlier.kind == later.kind && earlier.destination == later.destination
            && earlier.data == later.data;
        const auto toss = [&](bool onEveryLine) { return m_taps.empty() ? chance(0.5) : onEveryLine; };
        if (equal || toss((earlier.luck ^ later.luck) % 2 == 0)) {
            const bool laterWins = earlier.end == later.end ? !equal && toss(later.luck > earlier.luck)
                                                            : later.end > earlier.end;
            Flight& loser = laterWins ? earlier : later;
            loser.masked = true;
            loser.damaged = !equal;
            return;
        }
    }
    earlier.damaged = later.damaged = earlier.collided = later.collided = true;
}

void Line::depart(Flight& flight)
{
    std::erase(m_arriving, &flight);
    if (m_arriving.empty()) {
        m_quietSince = m_clock.now();
        if (!m_idleTimeouts.empty()) {
            const Instant due = m_quietSince + m_idleTimeouts.begin()->first;
            if (!m_idleTimer.isRunning() || m_idleTimer.due() > due)
                m_idleTimer.startAt(due);
        }
    }
    if (!flight.masked && !m_awaitingEnd.empty()) {
        m_called.swap(m_awaitingEnd);
        m_awaitingEnd.clear();
        for (Station* station : m_called) {
            if (station == flight.from)
                m_awaitingEnd.push_back(station);
            else
                station->frameEnded(flight);
        }
    }
    if (!flight.masked && !flight.damaged)
        deliver(flight);
    flight.over = true;
    retire();
}

void Line::deliver(const Frame& frame)
{
    if (frame.kind == FrameKind::Token) {
        ++m_tokenCounts[frame.coding.index()];
        if (frame.from)
            ++frame.from->m_ownTokens;
    } else if (frame.kind != FrameKind::Enquiry && frame.kind != FrameKind::Packet) {
        return;
    }

    m_called = frame.destination.isBroadcast() ? m_broadcastReceivers : m_watchers[frame.destination.value()];
    if (frame.kind == FrameKind::Packet) {
        for (Station* station : m_eavesdroppers) {
            if (frame.destination.isBroadcast() || std::ranges::find(m_called, station) == m_called.end())
                m_called.push_back(station);
        }
    }
    for (Station* station : m_called) {
        if (station != frame.from)
            station->hear(frame);
    }
}

void Line::retire()
{
    auto flight = m_begun.begin();
    for (; flight != m_begun.end() && (*flight)->over; ++flight) {
        if (m_observer) {
            (*flight)->observed = true;
            m_observer(**flight);
        }
        m_spare.push_back(*flight);
    }
    m_begun.erase(m_begun.begin(), flight);
}

Instant Line::oldestUnobservedStart() const
{
    const auto oldest = std::ranges::find_if(
        m_begun, [](const Flight* flight) { return !flight->observed && !flight->repeater; });
    return oldest == m_begun.end() ? never : (*oldest)->start;
}

Instant Line::oldestStart() const
{
    return m_begun.empty() ? never : m_begun.front()->start;
}

// The timer is not moved for each frame. When it fires early it is set again for the next timeout in use.
void Line::checkIdle()
{
    if (isBusy())
        return;
    const Duration quiet = m_clock.now() - m_quietSince;
    if (const auto next = m_idleTimeouts.upper_bound(quiet); next != m_idleTimeouts.end())
        m_idleTimer.startAt(m_quietSince + next->first);
    if (!m_idleTimeouts.contains(quiet))
        return;
    m_called = m_stations;
    for (Station* station : m_called) {
        if (station->m_idleTimeout == quiet)
            station->lineIdle();
    }
}

void Line::attach(Station& station, Duration idleTimeout)
{
    if (station.m_idleTimeout == 0ns)
        m_stations.push_back(&station);
    else if (--m_idleTimeouts[station.m_idleTimeout] == 0)
        m_idleTimeouts.erase(station.m_idleTimeout);
    station.m_idleTimeout = idleTimeout;
    ++m_idleTimeouts[idleTimeout];
}

void Line::detach(Station& station)
{
    if (station.m_idleTimeout != 0ns && --m_idleTimeouts[station.m_idleTimeout] == 0)
        m_idleTimeouts.erase(station.m_idleTimeout);
    station.m_idleTimeout = 0ns;
    station.m_awaitsActivity = false;
    for (Stations* list :
         {&m_stations, &m_broadcastReceivers, &m_eavesdroppers, &m_awaitingActivity, &m_awaitingEnd})
        std::erase(*list, &station);
    for (Flight* flight : m_begun) {
        if (flight->from == &station)
            flight->from = nullptr;
    }
}

void Line::watch(Station& station, arcnet::NodeId id)
{
    m_watchers[id.value()].push_back(&station);
}

void Line::unwatch(Station& station, arcnet::NodeId id)
{
    std::erase(m_watchers[id.value()], &station);
}

void Line::subscribe(Station& station, Packets packets)
{
    std::erase(m_broadcastReceivers, &station);
    std::erase(m_eavesdroppers, &station);
    if (packets != Packets::Addressed)
        (packets == Packets::All ? m_eavesdroppers : m_broadcastReceivers).push_back(&station);
}

void Line::awaitActivity(Station& station)
{
    if (!std::exchange(station.m_awaitsActivity, true))
        m_awaitingActivity.push_back(&station);
}

bool Line::isBusyFor(const Station& station) const
{
    return std::ranges::any_of(m_arriving, [&](const Flight* flight) {
        return flight->from != &station && flight->echoes != &station;
    });
}

bool Line::hasBeenQuietFor(Duration duration) const
{
    return !isBusy() && (m_frameCount == 0 || m_clock.now() - m_quietSince >= duration);
}

// The standard fixes the generator's output but not its distributions', and a seed must give the same run
// everywhere.
bool Line::chance(double probability)
{
    return double(m_random() >> 11) * 0x1p-53 < probability;
}

} // namespace arcscope::emulator
