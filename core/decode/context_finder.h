// Gives any row of a store the context that a ContextTracker would give it on the way there. It keeps no
// index: the few rows that depend on others have their neighbours read again. For scans, use the tracker.
#pragma once

#include "core/decode/dissection.h"
#include "core/trace/snapshot.h"

#include <unordered_map>

namespace arcscope::decode {

class ContextFinder {
public:
    explicit ContextFinder(const FieldSet& wanted = FieldSet::all(), const DecodeAs& decodeAs = {});

    void setSnapshot(const trace::Snapshot& snapshot);
    void setDecodeAs(const DecodeAs& decodeAs);

    // It reads with a cursor of its own, so a record that the caller holds stays valid.
    FrameContext at(trace::Row row);

private:
    struct Needs {
        bool datagram = false;
        bool message = false;
        bool request = false;
        bool reply = false;
    };

    Needs needsOf(const trace::Record& record, const FrameContext& context);
    void relate(trace::Row row, FrameContext& context);
    void lookBack(trace::Row row, trace::Row from, FrameContext& context);
    trace::RecordNumber findReply(trace::Row from, trace::RecordNumber request, Timestamp time);

    FieldSet m_wanted;
    std::shared_ptr<const DecodeAs> m_decodeAs;
    trace::Cursor m_cursor;
    trace::Cursor m_scan;
    Dissection m_headers;
    std::unordered_map<trace::Row, FrameContext> m_found; // lately, and only where it took a search
};

} // namespace arcscope::decode
