// Something observed that is not a packet. In code it is a type, and its text form exists only in the file.
//
//     sink.addEvent(time, event::NodeJoined{id});
//     if (const auto* loss = event.as<event::PossibleLoss>()) ...
#pragma once

#include "core/trace/event_types.h"
#include "core/trace/record.h"

#include <QStringList>

#include <variant>

namespace arcscope::trace {

// The version of our use of pcapng, stated by the first event of every trace.
constexpr int formatVersion = 1;

class Event {
public:
    using Body =
        std::variant<event::CaptureStarted, event::CaptureStopped, event::Attached, event::AdapterLost,
                     event::AdapterNote, event::PossibleLoss, event::DeafSpells, event::ClockStep,
                     event::Triggered, event::Skipping, event::Skipped, event::Reconfiguration, event::Joined,
                     event::LeftRing, event::Line, event::Map, event::NodeLeft, event::NodeJoined,
                     event::Sent, event::RegisterWrite, event::Probe, event::Name, event::Marker,
                     event::MarkerNote, event::Tap, event::Frame, event::Frames, event::Rotations,
                     event::NodeCounts, event::Naks, event::NoAnswer, event::Samples, event::Other>;

    template <class Kind>
        requires requires { Kind::keyword; }
    Event(Kind kind)
        : m_body(std::move(kind))
    {
    }

    // The one parser. Any line gives an event. Keys that its kind does not have are kept for line().
    static Event parse(ByteView line);

    // The event in a record. One that a snap length cut short is an Other, because the missing keys could
    // reverse its meaning. Only those that tell of the recording itself are kept, with their whole keys.
    static Event of(const Record& record);

    // The one formatter.
    EventLine line() const;

    template <class Kind>
    bool is() const
    {
        return std::holds_alternative<Kind>(m_body);
    }
    template <class Kind>
    const Kind* as() const
    {
        return std::get_if<Kind>(&m_body);
    }
    template <class Kind>
    Kind* as()
    {
        return std::get_if<Kind>(&m_body);
    }

    // Calls the handler that takes this kind. Without one that takes `const auto&`, every kind needs its own.
    template <class... Handlers>
    decltype(auto) visit(Handlers... handlers) const
    {
        return std::visit(Overloaded<Handlers...>{handlers...}, m_body);
    }

    // Of capture-started and attached, and null otherwise.
    const event::Settings* settings() const;

    Level level() const;

    // It happened earlier, and is repeated where a file or a period begins in the middle of a capture.
    bool isRestated() const { return m_restated; }
    Event restated() const;

private:
    template <class... Handlers>
    struct Overloaded : Handlers... {
        using Handlers::operator()...;
    };

    Body m_body;
    bool m_restated = false;
    std::optional<Level> m_storedLevel;
    std::vector<EventLine::Attribute> m_unknown;
    QStringList m_absent; // keys that the stored line lacked, so that line() makes up no value for them
};

// Nothing for a record of another kind.
inline std::optional<Event> eventIn(const Record& record)
{
    return record.isEvent() ? std::optional(Event::of(record)) : std::nullopt;
}

} // namespace arcscope::trace
