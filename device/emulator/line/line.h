// The shared medium: carries frames between stations, with delay, collisions and noise.
// A frame is delivered only to the stations that it concerns. What every station would notice, such as
// activity or a passing token, is counted here once, and a station compares counts when it is asked.
#pragma once

#include "device/emulator/line/clock.h"
#include "device/emulator/line/frame.h"

#include <deque>
#include <map>
#include <memory>
#include <random>

namespace arcscope::emulator {

class Station {
public:
    virtual ~Station() = default;

    // An undamaged frame has ended that is addressed to a watched ID, or is a packet subscribed to.
    virtual void hear(const Frame& frame) = 0;

    // Once after Line::awaitActivity(): another station's frame has begun to arrive.
    virtual void activityBegan() = 0;

    // Once after Line::awaitFrameEnd(): another station's frame has ended, damaged or not.
    virtual void frameEnded(const Frame& frame) = 0;

    // The line has been quiet for this station's idle timeout.
    virtual void lineIdle() = 0;

    // How its line driver and its crystal differ from perfect ones.
    struct Flaws {
        double damage = 0; // the chance that a frame of its own is damaged
        double clockError = 0;
    };
    void setFlaws(Flaws flaws) { m_flaws = flaws; }

private:
    friend class Line;

    Flaws m_flaws;
    Duration m_idleTimeout{};
    std::uint64_t m_ownTokens = 0;
    bool m_awaitsActivity = false;
};

// Learns of each frame as it is put on a line and taken off, before the line's delay and collisions.
class Tap {
public:
    virtual ~Tap() = default;

    virtual void frameBegan(const Frame& frame) = 0;
    virtual void frameEnded(const Frame& frame) = 0;
};

class Line {
public:
    enum class Packets { Addressed, Broadcasts, All };

    // The propagation delay is the same between any two stations, as in a star.
    explicit Line(Clock& clock, Duration propagation = {}, std::uint64_t seed = 1);

    Clock& clock() const { return m_clock; }
    Duration propagation() const { return m_propagation; }

    void setNoise(double probability) { m_noise = probability; }

    // Sees each frame when it is over, in the order in which they began.
    void observe(std::function<void(const Frame&)> observer) { m_observer = std::move(observer); }

    // The start of the oldest frame from this line's own stations that the observer has yet to see, or never.
    Instant oldestUnobservedStart() const;

    Instant oldestStart() const; // the same, with the frames that repeaters bring

    void addTap(Tap& tap) { m_taps.push_back(&tap); }
    void removeTap(Tap& tap) { std::erase(m_taps, &tap); }

    // A station takes a blank frame, fills it in and begins it. Ending it early damages it.
    Frame& blankFrame();
    void begin(Frame& frame);
    void end(Frame& frame);

    void attach(Station& station, Duration idleTimeout); // again, to change the timeout
    void detach(Station& station);
    void watch(Station& station, arcnet::NodeId id);
    void unwatch(Station& station, arcnet::NodeId id);
    void subscribe(Station& station, Packets packets);
    void awaitActivity(Station& station);
    void awaitFrameEnd(Station& station) { m_awaitingEnd.push_back(&station); }

    bool isBusy() const { return !m_arriving.empty(); }
    bool isBusyFor(const Station& station) const; // with another station's frame
    bool hasBeenQuietFor(Duration duration) const;
    std::uint64_t frameCount() const { return m_frameCount; }

    // Grows with each token of that coding from any other station.
    std::uint64_t tokenCount(const Station& station, Coding coding) const
    {
        return m_tokenCounts[coding.index()] - station.m_ownTokens;
    }

private:
    using Stations = std::vector<Station*>;

    struct Flight : Frame {
        bool over = false;
        bool observed = false;
        const Station* echoes = nullptr; // whose own frame it trails too closely to count as an answer
    };
    struct Edge {
        Instant due;
        Flight* flight;
        bool isStart;
    };

    void propagate(Flight& flight, bool isStart);
    void deliverEdges();
    void arrive(Flight& flight);
    void collide(Flight& earlier, Flight& later);
    void depart(Flight& flight);
    void deliver(const Frame& frame);
    void retire();
    void checkIdle();
    bool chance(double probability);

    Clock& m_clock;
    Duration m_propagation;
    std::mt19937_64 m_random;
    double m_noise = 0;
    std::function<void(const Frame&)> m_observer;
    std::vector<Tap*> m_taps;

    std::vector<std::unique_ptr<Flight>> m_pool;
    std::vector<Flight*> m_spare;
    std::vector<Flight*> m_begun; // oldest first
    std::vector<Flight*> m_arriving;
    std::deque<Edge> m_edges;
    Timer m_edgeTimer;

    Stations m_stations;
    std::array<Stations, 256> m_watchers;
    Stations m_broadcastReceivers;
    Stations m_eavesdroppers;
    Stations m_awaitingActivity;
    Stations m_awaitingEnd;
    Stations m_called; // scratch, since a station may change the lists while it is being called

    std::map<Duration, int> m_idleTimeouts; // how many stations use each
    Instant m_quietSince{};
    Timer m_idleTimer;

    std::uint64_t m_frameCount = 0;
    std::array<std::uint64_t, Coding::count> m_tokenCounts{};
};

} // namespace arcscope::emulator
