#include "core/line/history/frame_search.h"

namespace arcscope::line {

namespace {

std::optional<SeenFrame> frameOfRecord(const trace::Record& record, arcnet::DataRate rate)
{
    const std::optional<trace::Event> event = trace::eventIn(record);
    return frameIn(record, event ? &*event : nullptr, rate);
}

std::optional<Interval> timeHeldBy(const trace::Event& event, Timestamp time)
{
    if (const auto* listed = event.as<trace::event::Frames>(); listed && !listed->list.empty()) {
        const std::vector<SeenFrame> frames = framesIn(*listed, time);
        return Interval{frames.front().start, frames.back().end()};
    }
    const auto* samples = event.as<trace::event::Samples>();
    const std::optional<Waveform> waveform = samples ? waveformIn(*samples, time) : std::nullopt;
    return waveform ? std::optional(Interval{waveform->start, waveform->end()}) : std::nullopt;
}

} // namespace

Place findPlaceOf(const trace::Snapshot& snapshot, Timestamp time, arcnet::DataRate rate)
{
    constexpr trace::Row maxAtOneTime = 100;
    const Duration margin = 500 * bitTime(rate);
    Interval around{laterBy(time, -margin), laterBy(time, margin)};
    trace::Cursor cursor(snapshot);
    const trace::Row first = cursor.findTime(time);
    for (trace::Row row = first; row < first + maxAtOneTime; ++row) {
        const trace::Record* record = cursor.at(row);
        if (!record || record->orderedTime() != time)
            break;
        if (const std::optional<SeenFrame> frame = frameOfRecord(*record, rate))
            return placeOf(*frame, rate);
        if (const std::optional<trace::Event> event = trace::eventIn(*record))
            around = timeHeldBy(*event, time).value_or(around);
    }
    return {around};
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
        if (frame && (record->isEvent() || !frame->isIntact() || frame->isUnanswered))
            return frame;
    }
    return std::nullopt;
}

Place placeOf(const SeenFrame& frame, arcnet::DataRate rate)
{
    constexpr int neighbourCells = 76; // a token and its turnaround
    const Duration margin = std::max(neighbourCells * bitTime(rate), frame.length / 8);
    return {{laterBy(frame.start, -margin), laterBy(frame.end(), margin)}, frame};
}

} // namespace arcscope::line
