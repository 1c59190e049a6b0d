#include "app/gui/follower/record_feed.h"

#include "core/filter/scan.h"

namespace arcscope::gui {

namespace {

// The clock and the targets are looked at once for so many rows.
constexpr trace::Row rowsInBatch = 1024;

void restate(const trace::Snapshot& snapshot, std::span<const RecordFeed::Target> targets)
{
    decode::Decoder decoder;
    for (const QByteArray& frame : snapshot.restated) {
        const trace::Record record{
            .time = snapshot.earliest, .layout = trace::Layout::Event, .frame = viewOf(frame)};
        const decode::Decoded event = decoder.decode(record);
        for (const RecordFeed::Target& target : targets)
            target.consumer->addRestated(event);
    }
}

} // namespace

RecordFeed::RecordFeed(const Consumer::Needs& needs, const decode::DecodeAs& decodeAs)
    : m_needs(needs)
    , m_decodeAs(decodeAs)
{
    if (needs.decoding)
        m_decoder.emplace(decodeAs, needs.fields);
    else
        m_tracker.emplace(needs.fields, decodeAs);
}

bool RecordFeed::serves(const Consumer::Needs& needs, const decode::DecodeAs& decodeAs) const
{
    return needs.decoding == m_needs.decoding && needs.fields == m_needs.fields && decodeAs == m_decodeAs;
}

RecordFeed::Reached RecordFeed::feed(const trace::Snapshot& snapshot, trace::Row from,
                                     std::span<const Target> targets, QDeadlineTimer deadline)
{
    if (from < snapshot.firstRow) {
        restate(snapshot, targets);
        from = snapshot.firstRow;
    }
    const trace::Row end = tracker().wantsLookAhead()
        ? filter::Scan({}, m_decodeAs, {}, m_needs.fields).decidableEnd(snapshot)
        : snapshot.endRow;
    if (from >= end)
        return {from, true};

    tracker().startAt(snapshot, from);
    trace::Cursor cursor(snapshot);
    cursor.seek(from);
    std::vector<Consumer*> consumers;
    do {
        consumers.clear();
        for (const Target& target : targets) {
            if (!target.dropped.stop_requested())
                consumers.push_back(target.consumer.get());
        }
        const trace::Row batchEnd = std::min(end, cursor.position() + rowsInBatch);
        while (cursor.position() < batchEnd) {
            const trace::Record* record = cursor.next(); // it passes over rows that can no longer be read
            if (!record || cursor.position() > end)
                return {end, true};
            handOn(cursor.position() - 1, *record, consumers);
        }
    } while (cursor.position() < end && !consumers.empty() && !deadline.hasExpired());
    return {cursor.position(), cursor.position() == end};
}

void RecordFeed::handOn(trace::Row row, const trace::Record& record, std::span<Consumer* const> consumers)
{
    const auto toAll = [consumers](const FollowedRecord& followed) {
        for (Consumer* consumer : consumers)
            consumer->add(followed);
    };
    if (!m_decoder)
        return toAll({row, record, m_tracker->follow(record), nullptr});
    const decode::Decoded decoded = m_decoder->decode(record);
    toAll({row, record, decoded.context, &decoded});
}

} // namespace arcscope::gui
