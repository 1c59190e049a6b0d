// Reads those rows of a store that a filter matches. Each thread uses its own.
#pragma once

#include "core/decode/context_tracker.h"
#include "core/filter/filter.h"

#include <stop_token>

namespace arcscope::filter {

struct RowRange {
    trace::Row first = 0;
    trace::Row end = std::numeric_limits<trace::Row>::max();
};

class Scan {
public:
    // So many rows take milliseconds, which suits a caller that reports between ranges.
    static constexpr trace::Row rowsInStep = 1 << 17;

    // `alsoWanted` are the fields that the caller will decode with context().
    Scan(const Filter& filter, const decode::DecodeAs& decodeAs, std::stop_token stop = {},
         const decode::FieldSet& alsoWanted = {});

    // Ranges may come in any order, but one that goes on from the last is cheapest.
    void start(const trace::Snapshot& snapshot, RowRange range);

    // Null at the range's end, and once it is asked to stop. These three last until the next call.
    const trace::Record* next();
    trace::Row row() const { return m_cursor.position() - 1; }
    const decode::FrameContext& context() const { return *m_context; }

    // Whether rows were passed over because their file has changed.
    bool missedRows() const { return m_missedRows; }

    // While a trace grows, a filter on what comes later cannot yet judge the last rows. They begin here.
    trace::Row decidableEnd(const trace::Snapshot& snapshot);

private:
    Matcher m_matcher;
    decode::ContextTracker m_tracker;
    std::stop_token m_stop;
    trace::Cursor m_cursor;
    trace::Row m_end = 0;
    const decode::FrameContext* m_context = nullptr;
    bool m_missedRows = false;
};

} // namespace arcscope::filter
