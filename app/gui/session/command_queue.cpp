#include "app/gui/session/command_queue.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"

namespace arcscope::gui {

CommandQueue::CommandQueue(const Session& session)
    : m_session(session)
{
}

bool CommandQueue::isOpen() const
{
    const std::optional<acquisition::Status>& status = m_session.capture().status();
    return status && status->phase == acquisition::Status::Phase::Capturing
        && !m_session.capture().isStopping();
}

void CommandQueue::submit(acquisition::Order order) const
{
    order.carryOut = [ticket = std::weak_ptr(m_ticket),
                      carryOut = order.carryOut](acquisition::Attachment& attachment) {
        if (ticket.expired())
            throw Error(Error::Kind::Input, Tr::tr("The order was withdrawn."));
        return carryOut(attachment);
    };
    m_session.capture().runningAcquisition()->submit(std::move(order));
}

} // namespace arcscope::gui
