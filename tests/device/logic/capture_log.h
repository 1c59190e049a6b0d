// Runs a source to its end, and keeps its records with their times in the source's own clock.
#pragma once

#include "device/source/acquisition.h"
#include "tests/support/test.h"

namespace arcscope::test {

class CaptureLog final : trace::RecordSink {
public:
    struct Entry {
        Duration time;
        QString text; // an event's line, or "packet SOURCE DESTINATION HEX"
        arcnet::Outcome outcome;
    };

    explicit CaptureLog(std::unique_ptr<source::Source> source)
        : acquisition(std::move(source))
    {
    }

    // Gives the text of the Error that ended the capture, if one did.
    QString run(const source::StopConditions& conditions = {})
    {
        try {
            acquisition.run(*this, conditions);
        } catch (const Error& error) {
            return error.text();
        }
        return {};
    }

    std::vector<Entry> startingWith(const QString& start) const
    {
        std::vector<Entry> found;
        std::ranges::copy_if(entries, std::back_inserter(found),
                             [&](const Entry& entry) { return entry.text.startsWith(start); });
        return found;
    }

    source::Acquisition acquisition;
    std::vector<Entry> entries;
    std::function<void(const Entry&)> onRecord;

private:
    void add(Timestamp time, const QString& text, arcnet::Outcome outcome)
    {
        const Duration since = time - acquisition.source().clock().epoch();
        QVERIFY(entries.empty() || since >= entries.back().time);
        entries.push_back({since, text, outcome});
        if (onRecord)
            onRecord(entries.back());
    }

    void addPacket(Timestamp time, arcnet::NodeId source, arcnet::NodeId destination, ByteView data,
                   arcnet::Outcome outcome) override
    {
        add(time, QStringList{"packet", source.toString(), destination.toString(), toHex(data)}.join(' '),
            outcome);
    }

    void addEvent(Timestamp time, const trace::Event& event) override
    {
        add(time, QString::fromUtf8(event.line().toLine()).section('>', 1), {});
    }
};

} // namespace arcscope::test
