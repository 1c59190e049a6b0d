#include "app/gui/session/command_queue.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"

namespace arcscope::gui {

CommandQueue::CommandQueue(const Session& session, trace::Capabilities needed)
    : m_session(session)
    , m_needed(needed)
{
}

bool CommandQueue::isOpen() const
{
    const std::optional<source::Status>& status = m_session.capture().status();
    return status && status->capabilities.includes(m_needed)
        && status->phase == source::Status::Phase::Capturing && !m_session.capture().isStopping();
}

void CommandQueue::submit(commands::Command command) const
{
    command.carryOut = [ticket = std::weak_ptr(m_ticket),
                        carryOut = command.carryOut](commands::Station& station) {
        if (ticket.expired())
            throw Error(Error::Kind::Input, Tr::tr("The command was withdrawn."));
        return carryOut(station);
    };
    m_session.capture().runningAcquisition()->submit(std::move(command));
}

} // namespace arcscope::gui
