#include "core/platform/power.h"

#include "core/base/tr.h"
#include "core/platform/message_bus_posix.h"

namespace arcscope::platform {

namespace {

BusReply inhibit(const QString& what)
{
    return callBus({MessageBus::System, "org.freedesktop.login1", "/org/freedesktop/login1",
                    "org.freedesktop.login1.Manager", "Inhibit"},
                   {what, "Arcscope", Tr::tr("An ARCNET capture is running"), "block"});
}

} // namespace

// logind holds a lock until its descriptor is closed, so a crash releases it too.
struct KeepAwake::Locks {
    BusReply sleep;
    BusReply lid;
};

// Closing the lid overrides a lock on sleep, and locking the lid needs a separate permission.
KeepAwake::KeepAwake()
    : m_locks(std::make_unique<Locks>())
{
    m_locks->sleep = inhibit("sleep:idle");
    if (!m_locks->sleep.error.isEmpty()) {
        m_problem = Tr::tr("The PC could not be kept awake (%1). For a long capture, switch off its sleep.")
                        .arg(m_locks->sleep.error);
        return;
    }
    m_locks->lid = inhibit("handle-lid-switch");
    if (!m_locks->lid.error.isEmpty())
        m_problem = Tr::tr("The PC is kept awake, but closing its lid may still put it to sleep.");
}

KeepAwake::~KeepAwake() = default;

} // namespace arcscope::platform
