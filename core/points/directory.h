// The BACnet networks, devices and objects that a trace has shown, each with the latest that is known of it.
#pragma once

#include "core/points/properties.h"

#include <functional>
#include <map>
#include <set>

namespace arcscope::points {

// The packet that told something.
struct Stamp {
    Timestamp time;
    trace::RecordNumber record = 0;
};

// A slot of a priority array that has not been relinquished.
struct Held {
    Datum value;
    Stamp since;                   // the write, or else the first read that showed this value
    Stamp lastSeen;                // written or read
    std::optional<Address> writer; // unknown if the value was only read
};

// What a trend log records in one of its columns.
struct LoggedProperty {
    ObjectId object;
    std::uint32_t property = 0;
    std::optional<std::uint32_t> device; // its own, if none
};

// The bits of status-flags.
enum StatusFlag : std::uint8_t { InAlarm = 1, Fault = 2, Overridden = 4, OutOfService = 8 };

struct Point {
    ObjectId id;
    QString name;
    QString description;
    std::optional<std::uint32_t> units;
    std::map<std::uint32_t, QString> stateTexts; // by present value
    bool isInPeriod = false;                     // or it is known only from before or after

    std::optional<Datum> value; // the present value, as the device last reported it
    Stamp valueStamp;
    QString failure; // why the latest attempt to read it failed; empty if it did not
    std::uint64_t readings = 0;
    std::optional<double> lowest;
    std::optional<double> highest;

    std::uint8_t flags = 0;
    Stamp flagsStamp; // record 0 while they are not known
    std::optional<std::uint32_t> reliability;
    std::optional<std::uint32_t> eventState;

    std::optional<bool> hasPriorities; // once the device has shown or denied a priority array
    std::map<int, Held> held;          // by priority
    Stamp arrayStamp;                  // when all of the array was last read
    std::optional<Datum> relinquishDefault;
    std::vector<std::pair<Address, Stamp>>
        writers; // of the present value: the last few, with the latest first

    std::map<std::uint32_t, LoggedProperty> logged; // of a trend log, by column from 0
    std::uint32_t logColumns = 0;                   // in the records that were read
    Stamp logStamp;

    bool isListed() const { return isInPeriod || !held.empty(); }
    bool isTroubled() const { return (flags & (InAlarm | Fault)) != 0; }
    QString valueText() const; // with the text of its state: "2 (Heat)". Empty when it is not known
    QStringList flagNames() const;
    QString unitsName() const; // empty when they are not known
};

struct Device {
    Address address;
    std::optional<std::uint32_t> instance;
    bool isInstanceProven = false; // by more than an I-Am, which other nodes may repeat
    Timestamp identifiedAt;        // last, as that instance
    bool isReplacedLater = false;  // after the period, so that later packets are another device's
    bool onlyAnnounced = true;
    std::optional<std::uint16_t> vendor;
    QString name;
    QString model;
    Stamp lastHeard; // in the period; record 0 if it was not
    Stamp restart;   // the last that was requested or reported
    std::map<ObjectId, Point> points;

    bool hasRestartedSince(const Held& held) const { return restart.record > held.lastSeen.record; }
    QString vendorName() const; // empty when it is not known
};

struct Network {
    std::optional<std::uint16_t> number; // none for the ring itself
    arcnet::NodeSet routers;
    std::vector<const Device*> devices;
};

class Directory {
public:
    // These bound its memory. What does not fit is left out, and isFull() says so.
    static constexpr std::size_t maxDevices = 10'000;
    static constexpr std::size_t maxPoints = 100'000;

    // Each makes what is not there yet, and gives null when there is no room.
    Device* device(const Address& address);
    Point* point(Device& device, ObjectId id);
    void forgetPoint(Device& device, ObjectId id);
    void forgetPoints(Device& device);
    void addRouter(arcnet::NodeId router, std::uint16_t network) { m_routers[network].insert(router); }

    void
    keepDevicesIf(const std::function<bool(const Address&)>& isKept); // and the routers to their networks

    const Device* find(const Address& address) const;
    const Point* find(const Address& address, ObjectId id) const;
    bool hasJustHeardOf(std::uint32_t instance, Timestamp now) const;
    bool isFull() const { return m_isFull; }

    // What the period showed, in the order of addresses, with the ring first. It points into the directory.
    std::vector<Network> networks() const;
    std::vector<const Device*> devices() const;

private:
    // The latest that were looked up, by a hash. It spares most searches of the maps. A copy begins empty.
    struct Shortcuts {
        Shortcuts() = default;
        Shortcuts(const Shortcuts& /*other*/) { }
        Shortcuts& operator=(const Shortcuts& other);
        ~Shortcuts() = default;

        std::vector<Device*> devices;
        std::vector<std::pair<const Device*, Point*>> points;
    };

    Device* findOrAdd(const Address& address);
    Point* findOrAdd(Device& device, ObjectId id);

    Shortcuts m_shortcuts;
    std::map<Address, Device> m_devices;
    std::map<std::uint16_t, arcnet::NodeSet> m_routers;
    std::size_t m_pointCount = 0;
    bool m_isFull = false;
};

// Whether the standard lets such an object have a priority array, and whether it must have one.
bool mayHavePriorities(ObjectType type);
bool mustHavePriorities(ObjectType type);

// The standard's use for a priority, such as "manual operator" for 8. Empty for the free ones.
QString useOfPriority(int priority);

} // namespace arcscope::points
