// A private D-Bus with stand-ins for logind, the notification service and those that keep a desktop awake.
// While it lives, this program and those that it starts reach it as both their system bus and their session
// bus.
#pragma once

#include <QStringList>

#include <memory>

namespace arcscope::test {

class MockDesktop {
public:
    static constexpr auto logind = "org.freedesktop.login1";
    static constexpr auto gnome = "org.gnome.SessionManager";
    static constexpr auto powerManager = "org.freedesktop.PowerManagement";
    static constexpr auto portal = "org.freedesktop.portal.Desktop";

    // These run beside the notification service.
    explicit MockDesktop(const QStringList& services = {logind, gnome, portal});
    ~MockDesktop();

    QStringList locksAskedFor() const; // "sleep:idle block"
    int locksHeld() const;
    QStringList suspendInhibitors() const; // the objects asked by a connection that is still open
    QStringList notifications() const;     // "title: text"
    QString notificationIcon() const;

private:
    class Services;
    std::unique_ptr<Services> m_services;
};

} // namespace arcscope::test
