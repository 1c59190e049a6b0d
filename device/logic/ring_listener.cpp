#include "device/logic/ring_listener.h"

namespace arcscope::logic {

namespace event = trace::event;

void RingListener::addEvent(Timestamp time, const trace::Event& event)
{
    if (isComplete())
        return;
    m_began = m_began.value_or(time);
    m_result.took = time - *m_began;
    if (const auto* started = event.as<event::CaptureStarted>()) {
        m_result.rate = started->settings.rate;
    } else if (const auto* attached = event.as<event::Attached>()) {
        m_result.rate = attached->settings.rate;
    } else if (const auto* line = event.as<event::Line>()) {
        m_result.state = line->state;
    } else if (const auto* map = event.as<event::Map>()) {
        m_result.nodes = map->nodes;
        m_result.rotation = map->rotation;
    }
    m_sawBurst |= event.is<event::Reconfiguration>();
    if (isComplete())
        m_done();
}

// With extended timeouts, the pause after a burst looks like a dead line.
bool RingListener::isComplete() const
{
    if (m_result.rotation || m_result.state == event::LineState::LoneNode)
        return true;
    return m_result.state && m_result.state != event::LineState::Ring && !m_sawBurst;
}

} // namespace arcscope::logic
