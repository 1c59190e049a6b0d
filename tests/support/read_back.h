// A whole trace in memory, for a test to look at.
#pragma once

#include "core/trace/event.h"

#include <QStringList>

namespace arcscope::test {

struct ReadBack {
    QStringList rows; // a packet's data as text, or an event's line without its level
    QStringList packets;
    std::vector<trace::EventLine> events;
    QString damage;

    std::vector<trace::EventLine> eventsOfKind(const QString& kind) const;
};

// Of a file or a set. Throws as a TraceReader does.
ReadBack readBack(const QString& path);

// "3", "4", "5": the data of packets that state their own number.
QStringList numbersFrom(qint64 first, qint64 last);

} // namespace arcscope::test
