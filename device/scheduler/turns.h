// Lets jobs take turns at something that serves one at a time, such as the command channel.
// The most urgent job goes first, but none is kept waiting for ever. A job may take a turn within its own.
#pragma once

#include "device/scheduler/scheduler.h"

#include <memory>

namespace arcscope::scheduler {

class Turns {
    struct End {
        void operator()(Turns* turns) const;
    };

public:
    using Turn = std::unique_ptr<Turns, End>; // lasts until it is destroyed

    explicit Turns(Scheduler& scheduler)
        : m_scheduler(scheduler)
    {
    }

    Task<Turn> take();

private:
    class Place;

    const Place* nextInLine() const;

    Scheduler& m_scheduler;
    std::vector<const Place*> m_line; // in order of arrival
    const Job* m_holder = nullptr;
    int m_depth = 0;
    int m_turnsGiven = 0;
};

} // namespace arcscope::scheduler
