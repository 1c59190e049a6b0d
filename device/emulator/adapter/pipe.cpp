#include "device/emulator/adapter/pipe.h"

namespace arcscope::emulator {

namespace {
constexpr std::size_t endpointBuffers = 2;
}

Pipe::Pipe(Clock& clock, std::function<void(ByteView)> outlet)
    : m_clock(clock)
    , m_outlet(std::move(outlet))
    , m_timer(clock, Clock::Lane::Quick, [this] { deliver(); })
{
}

void Pipe::push(Bytes message, Duration latency)
{
    if (!m_open && m_messages.size() >= endpointBuffers)
        return;
    m_messages.push_back({m_clock.now() + latency, std::move(message)});
    if (!m_timer.isRunning())
        schedule();
}

void Pipe::clear()
{
    m_messages.clear();
    schedule();
}

void Pipe::setOpen(bool open)
{
    m_open = open;
    if (!open && m_messages.size() > endpointBuffers)
        m_messages.resize(endpointBuffers);
    schedule();
}

void Pipe::schedule()
{
    if (m_open && !m_messages.empty())
        m_timer.startAt(m_messages.front().due);
    else
        m_timer.stop();
}

void Pipe::deliver()
{
    const Bytes message = std::move(m_messages.front().bytes);
    m_messages.pop_front();
    schedule();
    m_outlet(message);
}

} // namespace arcscope::emulator
