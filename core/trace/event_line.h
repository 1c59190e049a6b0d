// The stored form of an event, which is one syslog line. Code works with an Event instead.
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

class EventLine {
public:
    struct Attribute {
        QString key;
        QString value;

        bool operator==(const Attribute&) const = default;
    };

    EventLine(Level level, QString kind);

    EventLine& set(const QString& key, const QString& value);
    EventLine& set(const QString& key, qint64 value);

    Level level() const { return m_level; }
    const QString& kind() const { return m_kind; }
    const std::vector<Attribute>& attributes() const { return m_attributes; }
    QString text(const QString& key) const; // empty when absent
    std::optional<qint64> number(const QString& key) const;

    // Of a line that is not in our form, and otherwise empty.
    QString plainText() const { return m_kind == "text" ? text("text") : QString(); }

    QByteArray toLine() const;

    // Any line gives an event. One that is not in our form has the kind "text".
    static EventLine fromLine(QByteArrayView line);

    bool operator==(const EventLine&) const = default;

private:
    Level m_level;
    QString m_kind;
    std::vector<Attribute> m_attributes;
};

} // namespace arcscope::trace
