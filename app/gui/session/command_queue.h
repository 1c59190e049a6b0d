// Hands commands to the running capture, and brings their answers back to the window's thread.
#pragma once

#include "core/trace/capabilities.h"
#include "device/commands/command.h"

#include <QCoreApplication>

#include <memory>

namespace arcscope::gui {

class Session;

class CommandQueue {
public:
    // Its commands need these capabilities.
    CommandQueue(const Session& session, trace::Capabilities needed);

    // Whether such a source is capturing, and so would take a command now.
    bool isOpen() const;

    // Only while it is open.
    void submit(commands::Command command) const;

    // Commands that have not begun never will, so none can lie in wait for an adapter that is unplugged.
    // No answer to an earlier command arrives any more. Destroying the queue does the same.
    void withdrawAll() { m_ticket = std::make_shared<Ticket>(); }

    // What a command may call on the acquisition thread, to have the handler called on the window's.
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
    trace::Capabilities m_needed;
    std::shared_ptr<Ticket> m_ticket = std::make_shared<Ticket>();
};

} // namespace arcscope::gui
