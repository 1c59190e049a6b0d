// Calls to the desktop's services over D-Bus. A build without D-Bus has it too, and every call then fails.
#pragma once

#include <QVariant>

namespace arcscope::platform {

enum class MessageBus { System, Session };

struct BusMethod {
    QString service;
    QString path;
    QString interface;
    QString name;
    bool startsService = true; // if it is installed but not running
};

struct BusReply {
    QVariant value;        // a file descriptor in it stays open for as long as a copy of it exists
    QString error;         // empty on success
    bool isAbsent = false; // the bus answered that it has no such service
};

// A connection of its own, because Qt never reconnects a shared one after the bus has restarted.
// Services forget what they granted to a connection when it closes.
class BusConnection {
public:
    explicit BusConnection(MessageBus bus);
    ~BusConnection();
    BusConnection(const BusConnection&) = delete;
    BusConnection& operator=(const BusConnection&) = delete;

    // Waits for two seconds at most.
    BusReply call(const BusMethod& method, const QVariantList& arguments) const;

private:
    QString m_name;
};

} // namespace arcscope::platform
