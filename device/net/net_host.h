// The seam between the net source and the operating system: Linux with libpcap is one NetHost, and tests have
// another. All of it belongs to one thread, apart from what its clock allows.
#pragma once

#include "core/arcnet/node_id.h"
#include "core/base/bytes.h"
#include "device/scheduler/clock.h"

#include <QStringList>

#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace arcscope::net {

struct Interface {
    // The driver's, since the interface was made.
    struct Counters {
        std::uint64_t received = 0;
        std::uint64_t dropped = 0;          // or received with errors
        std::uint64_t reconfigurations = 0; // the ARCNET driver counts them as tx_carrier_errors
    };

    QString name;
    int index = 0;         // an interface that is made again under the same name has another
    bool isArcnet = false; // by its hardware type; the name can be anything
    bool isUp = false;
    bool isVirtual = false; // such as a tun device, which has no ARCNET driver behind it
    std::optional<arcnet::NodeId> id;
    Counters counters;
};

// An interface that is open in promiscuous mode.
class Listener {
public:
    // The frame has link type 129: source, destination, two offset bytes, data.
    using FrameHandler = std::function<void(Timestamp time, ByteView frame)>;

    // The kernel hands frames over in batches, at most this long after they arrived.
    static constexpr Duration maxDelay = 50ms;

    virtual ~Listener() = default;

    // Passes on the frames that are waiting, and does not wait for more. False when the interface has been
    // down since the last call, however briefly.
    virtual bool read(const FrameHandler& handler) = 0;

    // The frames that found the kernel's buffer full since the last call.
    virtual std::uint64_t takeDrops() = 0;
};

class NetHost {
public:
    virtual ~NetHost() = default;

    virtual scheduler::Clock& clock() = 0;

    // Of any type. Both throw a device Error.
    virtual std::vector<Interface> interfaces() = 0;
    virtual std::optional<Interface> interfaceNamed(const QString& name) = 0;

    // As /proc/modules spells them: "arc_rawmode". What is built into the kernel is not among them.
    virtual QStringList loadedModules() = 0;

    // Touches no interface.
    virtual bool mayCapture() = 0;

    // Throws a device Error.
    virtual std::unique_ptr<Listener> listen(const QString& name, int bufferBytes) = 0;
};

// Null on systems other than Linux, which have no ARCNET interfaces.
std::unique_ptr<NetHost> makeSystemHost();

} // namespace arcscope::net
