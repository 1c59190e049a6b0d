// Gives each record its context while a trace is read in order: reassembly, replies and times.
// It does only the work that the wanted fields need, and its memory does not grow with the trace.
//
//     ContextTracker tracker(wanted, decodeAs);
//     while (const Record* record = reader.next())
//         dissection.decode(*record, tracker.follow(*record));
//
// It must see every record, also those that a filter then hides. One tracker serves any number of
// dissections, if it wants all that they want.
#pragma once

#include "core/decode/dissection.h"
#include "core/decode/field.h"
#include "core/decode/frame_context.h"
#include "core/trace/snapshot.h"

#include <functional>

namespace arcscope::decode {

class ContextTracker {
public:
    // See dissection() for `alsoDecoded`.
    explicit ContextTracker(const FieldSet& wanted, const DecodeAs& decodeAs = {},
                            const FieldSet& alsoDecoded = {});
    ContextTracker(ContextTracker&&) noexcept;
    ContextTracker& operator=(ContextTracker&&) noexcept;
    ~ContextTracker();

    // The result lasts until the next call, and a copy of it for good.
    const FrameContext& follow(const trace::Record& record)
    {
        if (!m_context.first) [[unlikely]]
            m_context.first = record.time;
        m_context.previous = std::exchange(m_lastTime, record.time);
        if (m_relations)
            relate(record);
        return m_context;
    }

    // The tracker decodes some packets to relate them. This is the last one, with the fields `alsoDecoded`,
    // so that it need not be decoded again. Null when the tracker has not decoded it.
    const Dissection* dissection() const { return m_dissection; }

    // For a scan of a store: call it before each run of rows. Unless the run goes on from the last one,
    // the tracker catches up by reading the records within reach before `row`.
    void startAt(const trace::Snapshot& snapshot, trace::Row row);

    // Only bacapp.response_in lies in the future. It takes a second reading of the same records, which is
    // kept ahead of the first. startAt() arranges that by itself.
    bool wantsLookAhead() const { return m_wanted.contains(Field::ApduReply); }
    void lookAheadIn(std::function<const trace::Record*()> nextRecord);

private:
    class Relations;
    class Scout;

    void relate(const trace::Record& record);

    FieldSet m_wanted;
    FieldSet m_alsoDecoded;
    const Dissection* m_dissection = nullptr;
    FrameContext m_context;
    std::optional<Timestamp> m_lastTime;
    trace::RecordNumber m_lastNumber = 0;
    std::unique_ptr<Relations> m_relations; // null when no wanted field depends on other packets
    std::unique_ptr<Scout> m_scout;
};

} // namespace arcscope::decode
