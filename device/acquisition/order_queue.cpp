#include "device/acquisition/order_queue.h"

#include "device/usb22/driver.h"

namespace arcscope::acquisition {

namespace {

void fail(const Order& order, const Error& reason)
{
    if (order.failed)
        order.failed(reason);
}

} // namespace

void OrderQueue::submit(Order order)
{
    std::unique_lock lock(m_mutex);
    if (m_closed) {
        lock.unlock();
        fail(order, *m_closed);
        return;
    }
    m_waiting.push_back(std::move(order));
    m_hasWaiting = true;
}

void OrderQueue::dispatch(scheduler::Scheduler& scheduler, Attachment& attachment)
{
    m_running.remove_if([](const Running& running) { return running.settled; });
    if (!m_hasWaiting)
        return;
    const std::scoped_lock lock(m_mutex);
    m_hasWaiting = false;
    for (Order& order : std::exchange(m_waiting, {})) {
        Running& running = m_running.emplace_back();
        running.order = std::move(order);
        running.job.emplace(scheduler, running.order.priority, carryOut(running, attachment));
    }
}

// An order's own failure is its owner's business. The adapter's is the capture's too.
Task<> OrderQueue::carryOut(Running& running, Attachment& attachment)
{
    try {
        co_await running.order.carryOut(attachment);
    } catch (const usb22::AdapterError&) {
        throw;
    } catch (const Error& error) {
        fail(running.order, error);
    }
    running.settled = true;
}

void OrderQueue::failRunning(const Error& reason)
{
    for (Running& running : m_running) {
        running.job.reset();
        if (!running.settled)
            fail(running.order, reason);
    }
    m_running.clear();
}

void OrderQueue::close(const Error& reason)
{
    failRunning(reason);
    std::unique_lock lock(m_mutex);
    m_closed = reason;
    const std::vector<Order> waiting = std::exchange(m_waiting, {});
    lock.unlock();
    for (const Order& order : waiting)
        fail(order, reason);
}

} // namespace arcscope::acquisition
