// Hands orders to the running capture, and brings their answers back to the window's thread.
#pragma once

#include "device/acquisition/order.h"

#include <QCoreApplication>

#include <memory>

namespace arcscope::gui {

class Session;

class CommandQueue {
public:
    explicit CommandQueue(const Session& session);

    // Whether an adapter is capturing, and so would take an order now.
    bool isOpen() const;

    // Only while it is open.
    void submit(acquisition::Order order) const;

    // Orders that have not begun never will, so none can lie in wait for an adapter that is unplugged.
    // No answer to an earlier order arrives any more. Destroying the queue does the same.
    void withdrawAll() { m_ticket = std::make_shared<Ticket>(); }

    // What an order may call on the acquisition thread, to have the handler called on the window's.
    template <typename Handler>
    auto answerTo(const Handler& handler) const
    {
        return [ticket = std::weak_ptr(m_ticket), handler](const auto&... results) {
            const auto deliver = [ticket, handler, results...] {
                if (!ticket.expired())
                    handler(results...);
            };
            QMetaObject::invokeMethod(QCoreApplication::instance(), deliver, Qt::QueuedConnection);
        };
    }

private:
    struct Ticket { };

    const Session& m_session;
    std::shared_ptr<Ticket> m_ticket = std::make_shared<Ticket>();
};

} // namespace arcscope::gui
