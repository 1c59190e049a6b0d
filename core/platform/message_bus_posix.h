// Calls to the desktop's services over D-Bus. A build without D-Bus has it too, and every call then fails.
#pragma once

#include <QVariant>

namespace arcscope::platform {

enum class MessageBus { System, Session };

struct BusMethod {
    MessageBus bus;
    QString service;
    QString path;
    QString interface;
    QString name;
};

struct BusReply {
    QVariant value; // a file descriptor in it stays open for as long as a copy of it exists
    QString error;  // empty on success
};

// Waits for two seconds at most.
BusReply callBus(const BusMethod& method, const QVariantList& arguments);

} // namespace arcscope::platform
