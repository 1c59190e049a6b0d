#include "core/line/history/frame_search.h"

namespace arcscope::line {

namespace {

std::optional<SeenFrame> frameOfRecord(const trace::Record& record, arcnet::DataRate rate)
{
    const std::optional<trace::Event> event = trace::eventIn(record);
    return frameIn(record, event ? &*event : nullptr, rate);
}

} // namespace

std::optional<SeenFrame> findFrameAt(const trace::Snapshot& snapshot, Timestamp time, arcnet::DataRate rate)
{
    constexpr trace::Row mostAtOneTime = 1000;
    trace::Cursor cursor(snapshot);
    const trace::Row first = cursor.findTime(time);
    for (trace::Row row = first; row < first + mostAtOneTime; ++row) {
        const trace::Record* record = cursor.at(row);
        if (!record || record->orderedTime() != time)
            break;
        if (const std::optional<SeenFrame> frame = frameOfRecord(*record, rate))
            return frame;
    }
    return std::nullopt;
}

std::optional<SeenFrame> findUnusualFrame(const trace::Snapshot& snapshot, Interval time, Which which,
                                          arcnet::DataRate rate, const std::stop_token& stop)
{
    trace::Cursor cursor(snapshot);
    const trace::Row first = cursor.findTime(time.from);
    const trace::Row end = cursor.findTime(laterBy(time.to, 1ns));
    for (trace::Row step = 0; first + step < end && !stop.stop_requested(); ++step) {
        const trace::Record* record = cursor.at(which == Which::First ? first + step : end - 1 - step);
        const std::optional<SeenFrame> frame = record ? frameOfRecord(*record, rate) : std::nullopt;
        if (frame && (record->isEvent() || !frame->isSound() || frame->isUnanswered))
            return frame;
    }
    return std::nullopt;
}

Interval surroundingsOf(Timestamp start, Duration length, arcnet::DataRate rate)
{
    constexpr int neighbourCells = 140; // an enquiry, an ACK and their turnarounds
    const Duration margin = std::max(neighbourCells * bitTime(rate), length / 8);
    return {laterBy(start, -margin), laterBy(laterBy(start, length), margin)};
}

} // namespace arcscope::line
