#include "device/scheduler/turns.h"

#include <algorithm>

namespace arcscope::scheduler {

namespace {

// Every so many turns, the job that has waited longest goes first. Without this, a receiver that
// cannot keep up would shut out the mapper for good.
constexpr int courtesyEvery = 8;

} // namespace

// A job's place in the line, given up when it gets its turn or is cancelled.
class Turns::Place {
public:
    Place(Turns& turns, Priority priority)
        : m_turns(turns)
        , m_priority(priority)
    {
        m_turns.m_line.push_back(this);
    }
    Place(const Place&) = delete;
    ~Place() { std::erase(m_turns.m_line, this); }

    Priority priority() const { return m_priority; }

private:
    Turns& m_turns;
    Priority m_priority;
};

void Turns::End::operator()(Turns* turns) const
{
    if (--turns->m_depth == 0)
        turns->m_holder = nullptr;
}

Task<Turns::Turn> Turns::take()
{
    const Job* job = m_scheduler.currentJob();
    if (m_holder != job) {
        const Place place(*this, job->priority());
        if (m_holder || nextInLine() != &place)
            co_await m_scheduler.until([&] { return !m_holder && nextInLine() == &place; });
        m_holder = job;
        m_turnsGiven = (m_turnsGiven + 1) % courtesyEvery;
    }
    ++m_depth;
    co_return Turn(this);
}

const Turns::Place* Turns::nextInLine() const
{
    return m_turnsGiven == 0 ? m_line.front() : *std::ranges::min_element(m_line, {}, &Place::priority);
}

} // namespace arcscope::scheduler
