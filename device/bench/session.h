// Carries a script's steps to the acquisition thread, one at a time, and their answers back.
#pragma once

#include "device/bench/step.h"
#include "device/commands/command.h"

#include <atomic>
#include <condition_variable>
#include <mutex>

namespace arcscope::bench {

class Endpoint;

class Session {
public:
    // Time that outruns the clock stands still between the steps. Otherwise hours would pass while a script
    // thinks, and no two runs would be alike.
    Session(scheduler::Clock& clock, bool outrunsTheClock, messages::Description description = {});

    const messages::Description& description() const { return m_description; }

    // To be submitted once. It ends after endInput(). The session must outlive the capture.
    commands::Command command(std::function<void()> done, std::function<void(const Error&)> failed);

    // These are for the thread that reads the script. perform() waits for the answer. It gives an error if
    // the session fails meanwhile, and nothing if it never began or is over.
    std::optional<Answer> perform(Step step);
    void endInput();

    bool isOver() const { return m_isOver; }
    void abandon(const Error& reason); // for when the capture has ended, whether or not it ran the command

private:
    Task<> run(commands::Station& station, std::function<void()> done);
    Task<std::optional<Step>> nextStep(Endpoint& endpoint);
    void announceInput();

    scheduler::Clock& m_clock;
    const bool m_outrunsTheClock;
    const messages::Description m_description;

    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::optional<Step> m_step;
    std::optional<Answer> m_answer;
    bool m_hasBegun = false;
    std::atomic<bool> m_hasInput = false; // a step, or the end. It spares the scheduler the lock
    std::atomic<bool> m_isOver = false;
};

} // namespace arcscope::bench
