// Something observed that is not a packet. A trace stores it as one syslog line:
//     <132>node-left id=12
//     <133>marker text="unplugged floor 2"
// Kinds, keys and values are a stored format, so they are never translated. docs/formats.md lists them.
#pragma once

#include "core/base/time.h"

#include <QByteArray>
#include <QString>

#include <optional>
#include <vector>

namespace arcscope::trace {

// Syslog's levels. The line's prefix is 128 plus the level.
enum class Level : std::uint8_t { Error = 3, Warning = 4, Notice = 5, Info = 6 };

class Event {
public:
    struct Attribute {
        QString key;
        QString value;

        bool operator==(const Attribute&) const = default;
    };

    Event(Level level, QString kind);
    template <class Kind>
        requires requires { Kind::keyword; }
    Event(const Kind& kind)
        : Event(lineOf(kind))
    {
    }

    Event& set(const QString& key, const QString& value);
    Event& set(const QString& key, qint64 value);

    Level level() const { return m_level; }
    const QString& kind() const { return m_kind; }
    const std::vector<Attribute>& attributes() const { return m_attributes; }
    QString text(const QString& key) const; // empty when absent
    std::optional<qint64> number(const QString& key) const;

    // Of a line that is not in our form, and otherwise empty.
    QString plainText() const { return m_kind == "text" ? text("text") : QString(); }

    QByteArray toLine() const;

    // Any line gives an event. One that is not in our form has the kind "text".
    static Event fromLine(QByteArrayView line);

    bool operator==(const Event&) const = default;

private:
    Level m_level;
    QString m_kind;
    std::vector<Attribute> m_attributes;
};

using EventLine = Event;

} // namespace arcscope::trace
