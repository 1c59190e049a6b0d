// Two parties can put a PC to sleep, and each has its own lock. logind acts on the lid and on other users'
// requests. The desktop suspends an idle PC, and before version 257 logind lets it, if it runs as the user
// who holds logind's lock.
#include "core/platform/power.h"

#include "core/base/tr.h"
#include "core/platform/desktop.h"
#include "core/platform/message_bus_posix.h"

namespace arcscope::platform {

namespace {

enum class DesktopLock { Held, NoDesktop, NotHeld };

QString reasonToStayAwake()
{
    return Tr::tr("An ARCNET capture is running");
}

BusReply lockLogind(const BusConnection& system, const QString& what)
{
    return system.call(
        {"org.freedesktop.login1", "/org/freedesktop/login1", "org.freedesktop.login1.Manager", "Inhibit"},
        {what, "Arcscope", reasonToStayAwake(), "block"});
}

// Only suspending is held off, so the screen still blanks and locks. A service that is not running
// suspends nothing, and is not started.
DesktopLock lockDesktop(const BusConnection& session)
{
    constexpr uint noWindow = 0;
    constexpr uint suspend = 4; // the same flag for GNOME and for the portal
    bool allAbsent = true;
    const auto inhibit = [&](const char* service, const char* path, const char* interface,
                             const QVariantList& arguments) {
        const BusReply reply = session.call({service, path, interface, "Inhibit", false}, arguments);
        allAbsent &= reply.isAbsent;
        return reply.error.isEmpty();
    };

    const QString reason = reasonToStayAwake();
    const bool sessionManager =
        inhibit("org.gnome.SessionManager", "/org/gnome/SessionManager", "org.gnome.SessionManager",
                {applicationId, noWindow, reason, suspend});
    const bool powerManager =
        inhibit("org.freedesktop.PowerManagement", "/org/freedesktop/PowerManagement/Inhibit",
                "org.freedesktop.PowerManagement.Inhibit", {"Arcscope", reason});
    if (sessionManager || powerManager)
        return DesktopLock::Held;

    // The portal comes last, because it answers before the desktop behind it has agreed.
    if (inhibit("org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop",
                "org.freedesktop.portal.Inhibit", {QString(""), suspend, QVariantMap{{"reason", reason}}}))
        return DesktopLock::Held;
    return allAbsent && !hasDisplay() ? DesktopLock::NoDesktop : DesktopLock::NotHeld;
}

} // namespace

// logind holds a lock until its descriptor is closed, and the desktop until the connection is. So a crash
// releases them too.
struct KeepAwake::Locks {
    BusReply sleep;
    BusReply lid;
    BusConnection session{MessageBus::Session};
};

// Closing the lid overrides a lock on sleep, and locking the lid needs a separate permission.
KeepAwake::KeepAwake()
    : m_locks(std::make_unique<Locks>())
{
    const BusConnection system(MessageBus::System);
    m_locks->sleep = lockLogind(system, "sleep:idle");
    const bool logindAgreed = m_locks->sleep.error.isEmpty();
    if (logindAgreed)
        m_locks->lid = lockLogind(system, "handle-lid-switch");
    const DesktopLock desktop = lockDesktop(m_locks->session);

    if (!logindAgreed && desktop != DesktopLock::Held) {
        m_problem = Tr::tr("The PC could not be kept awake (%1). For a long capture, switch off its sleep.")
                        .arg(m_locks->sleep.error);
    } else if (desktop == DesktopLock::NotHeld) {
        m_problem =
            Tr::tr("The desktop could not be asked to stay awake, so it may still suspend the PC when "
                   "nobody uses it. For a long capture, switch off automatic suspend.");
    } else if (!logindAgreed) {
        m_problem =
            Tr::tr("The desktop will not suspend the PC, but closing its lid or logging out may (%1).")
                .arg(m_locks->sleep.error);
    } else if (!m_locks->lid.error.isEmpty()) {
        m_problem = Tr::tr("The PC is kept awake, but closing its lid may still put it to sleep.");
    }
}

KeepAwake::~KeepAwake() = default;

} // namespace arcscope::platform
