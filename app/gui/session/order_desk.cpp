#include "app/gui/session/order_desk.h"

#include "app/gui/session/session.h"
#include "core/base/tr.h"

namespace arcscope::gui {

OrderDesk::OrderDesk(const Session& session)
    : m_session(session)
{
}

bool OrderDesk::isOpen() const
{
    const std::optional<acquisition::Status>& status = m_session.status();
    return status && status->phase == acquisition::Status::Phase::Capturing && !m_session.isStopping();
}

void OrderDesk::submit(acquisition::Order order) const
{
    order.carryOut = [ticket = std::weak_ptr(m_ticket),
                      carryOut = order.carryOut](acquisition::Attachment& attachment) {
        if (ticket.expired())
            throw Error(Error::Kind::Input, Tr::tr("The order was withdrawn."));
        return carryOut(attachment);
    };
    m_session.runningAcquisition()->submit(std::move(order));
}

} // namespace arcscope::gui
