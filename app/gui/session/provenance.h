// How a trace was recorded, as its first event states. Other programs' files have no such event.
#pragma once

#include "core/trace/capabilities.h"
#include "core/trace/event.h"
#include "core/trace/record.h"
#include "device/source/source_options.h"

namespace arcscope::gui {

struct Provenance {
    bool emulated = false;
    trace::Capabilities capabilities;
    std::optional<source::Mode> mode;
};

// Nothing, unless the record opens a capture.
std::optional<Provenance> provenanceIn(const trace::Record& record);

} // namespace arcscope::gui
