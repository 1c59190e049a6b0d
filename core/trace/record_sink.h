// Where a live source puts what it observes.
#pragma once

#include "core/arcnet/node_id.h"
#include "core/base/bytes.h"
#include "core/trace/event.h"

namespace arcscope::trace {

// Called on the acquisition thread, in time order. An implementation that throws an Error ends the capture.
class RecordSink {
public:
    virtual ~RecordSink() = default;

    virtual void addPacket(Timestamp time, arcnet::NodeId source, arcnet::NodeId destination, ByteView data,
                           arcnet::Outcome outcome = {}) = 0;
    virtual void addEvent(Timestamp time, const Event& event) = 0;
};

} // namespace arcscope::trace
