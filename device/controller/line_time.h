// Accounts for the line's recent time. Off the ring nothing marks a rotation of the token, but the token
// moves on at a known pace in whatever time is left when packets and outages are taken away.
#pragma once

#include "core/base/time.h"

#include <deque>

namespace arcscope::controller {

class LineTime {
public:
    // Packets took up to `length` of the line's time somewhere between the two instants.
    void addTraffic(Instant from, Instant to, Duration length);

    // Between the two instants the token stood still, or the chip could not hear it.
    void addOutage(Instant from, Instant to);

    // Upper bounds on the time that each took between two instants.
    Duration traffic(Instant from, Instant to) const { return within(m_traffic, from, to); }
    Duration outage(Instant from, Instant to) const { return within(m_outages, from, to); }

    // Packets that ended after this instant may not have been added yet. It is `never` when none is held up.
    Instant backlogSince = never;

private:
    struct Stretch {
        Instant from;
        Instant to;
        Duration length;
    };

    static void add(std::deque<Stretch>& stretches, const Stretch& stretch);
    static Duration within(const std::deque<Stretch>& stretches, Instant from, Instant to);

    std::deque<Stretch> m_traffic; // both in order of their ends
    std::deque<Stretch> m_outages;
};

} // namespace arcscope::controller
