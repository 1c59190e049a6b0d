// Decodes each record of a trace once, for the timeline, the statistics and the analysis together.
//
//     Decoder decoder(decodeAs);
//     while (const Record* record = reader.next())
//         analysis.add(decoder.decode(*record));
#pragma once

#include "core/decode/bacnet_facts.h"
#include "core/decode/context_tracker.h"
#include "core/trace/event.h"

namespace arcscope::decode {

// It lasts until the decoder's next call, and no longer than the record.
struct Decoded {
    const trace::Record& record;
    const FrameContext& context;
    const Dissection& dissection;
    const trace::Event* event; // null unless the record is one
    const BacnetFacts* bacnet; // null unless it holds BACnet
};

// It must see every record, in order. Each thread uses its own.
class Decoder {
public:
    // The context will also serve dissections of the fields `alsoWanted`, such as a filter's.
    // Its own dissection has the fields of the BACnet facts, and those `alsoDecoded`.
    explicit Decoder(const DecodeAs& decodeAs = {}, const FieldSet& alsoWanted = {},
                     const FieldSet& alsoDecoded = {});

    Decoded decode(const trace::Record& record);

    // As ContextTracker's.
    void startAt(const trace::Snapshot& snapshot, trace::Row row) { m_tracker.startAt(snapshot, row); }
    ContextTracker& tracker() { return m_tracker; }

private:
    ContextTracker m_tracker;
    Dissection m_dissection; // of the records that the tracker does not decode
    std::optional<trace::Event> m_event;
    BacnetFacts m_bacnet;
};

} // namespace arcscope::decode
