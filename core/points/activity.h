// What was done to BACnet devices, and what they reported: writes, restarts, alarms.
#pragma once

#include "core/points/directory.h"

#include <deque>

namespace arcscope::points {

// How a device answered a request.
struct Outcome {
    enum class Result : std::uint8_t { Unanswered, Accepted, Refused };

    Result result = Result::Unanswered;
    QString reason; // of a refusal, in the standard's words
    trace::RecordNumber reply = 0;

    QString keyword() const; // as in JSON: "accepted"
    QString describe() const;
};

struct Write {
    Stamp stamp;
    Address from;
    Address device;
    PropertyReference target;
    Datum value;
    std::optional<int> priority;
    Outcome outcome;
};

struct DeviceEvent {
    enum class Kind : std::uint8_t {
        Restart,  // requested, or reported by the device
        Replaced, // another device has taken its address
        Backup,   // a step of a backup or a restore
        CommunicationControl,
        PasswordFailure,
        Alarm, // an event notification, also that of a return to normal
        Fault,
        FaultOver,
    };

    Kind kind = Kind::Alarm;
    Stamp stamp;
    Address device;
    std::optional<ObjectId> object;
    QString detail;              // in the standard's words, and the device's
    std::optional<Address> from; // who asked for it
    std::optional<Outcome> outcome;
};

QString keyword(DeviceEvent::Kind kind); // as in JSON: "password-failure"
QString describe(DeviceEvent::Kind kind);

// The latest of a list that may grow without end. Each entry keeps the number under which it was added.
template <typename Entry>
class Latest {
public:
    explicit Latest(std::size_t limit)
        : m_limit(limit)
    {
    }

    std::uint64_t add(Entry entry)
    {
        m_entries.push_back(std::move(entry));
        if (m_entries.size() > m_limit)
            m_entries.pop_front();
        return m_added++;
    }

    void replace(std::uint64_t number, const Entry& entry)
    {
        if (number >= leftOut())
            m_entries[number - leftOut()] = entry;
    }

    const std::deque<Entry>& entries() const { return m_entries; }
    std::uint64_t leftOut() const { return m_added - m_entries.size(); } // and the number of the first entry

private:
    std::size_t m_limit;
    std::deque<Entry> m_entries;
    std::uint64_t m_added = 0;
};

} // namespace arcscope::points
