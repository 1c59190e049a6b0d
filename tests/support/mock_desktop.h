// A private D-Bus with stand-ins for logind and the notification service. While it lives, this program and
// those that it starts reach it as both their system bus and their session bus.
#pragma once

#include <QStringList>

#include <memory>

namespace arcscope::test {

class MockDesktop {
public:
    MockDesktop();
    ~MockDesktop();

    QStringList locksAskedFor() const; // "sleep:idle block"
    int locksHeld() const;
    QStringList notifications() const; // "title: text"

private:
    class Services;
    std::unique_ptr<Services> m_services;
};

} // namespace arcscope::test
