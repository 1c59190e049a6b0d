// Carries orders from any thread to the acquisition thread, and runs each as a job.
#pragma once

#include "device/acquisition/order.h"

#include <atomic>
#include <list>
#include <mutex>

namespace arcscope::acquisition {

class OrderQueue {
public:
    // From any thread. After close(), the order fails at once, on the caller's thread.
    void submit(Order order);

    // Starts the orders that have come in, and forgets those that are done.
    void dispatch(scheduler::Scheduler& scheduler, Attachment& attachment);

    // Cancels the orders that are under way.
    void failRunning(const Error& reason);

    // Fails every order, and all that come later.
    void close(const Error& reason);

private:
    struct Running {
        Order order;
        std::optional<scheduler::Job> job;
        bool settled = false;
    };

    static Task<> carryOut(Running& running, Attachment& attachment);

    std::mutex m_mutex;
    std::vector<Order> m_waiting;
    std::optional<Error> m_closed;
    std::atomic<bool> m_hasWaiting = false;
    std::list<Running> m_running;
};

} // namespace arcscope::acquisition
