#include "tests/support/read_back.h"

#include "core/trace/trace_reader.h"

namespace arcscope::test {

std::vector<trace::EventLine> ReadBack::eventsOfKind(const QString& kind) const
{
    std::vector<trace::EventLine> found = events;
    std::erase_if(found, [&](const trace::EventLine& event) { return event.kind() != kind; });
    return found;
}

ReadBack readBack(const QString& path)
{
    ReadBack back;
    trace::TraceReader reader(path);
    while (const trace::Record* record = reader.next()) {
        const QByteArray data = toByteArray(record->data());
        if (record->isEvent()) {
            back.events.push_back(trace::EventLine::fromLine(data));
            back.rows << QString::fromUtf8(data).section('>', 1);
        } else {
            back.packets << QString::fromLatin1(data);
            back.rows << back.packets.last();
        }
    }
    back.damage = reader.report().damage;
    return back;
}

QStringList numbersFrom(qint64 first, qint64 last)
{
    QStringList numbers;
    for (qint64 number = first; number <= last; ++number)
        numbers << QString::number(number);
    return numbers;
}

} // namespace arcscope::test
