// How a trace was recorded, as its first event states. Other programs' files have no such event.
#pragma once

#include "core/trace/event.h"
#include "core/trace/record.h"
#include "device/acquisition/attach_options.h"

namespace arcscope::gui {

struct Provenance {
    bool emulated = false;
    std::optional<acquisition::Mode> mode;
};

trace::Event eventIn(const trace::Record& record);

// Nothing, unless the event opens a capture.
std::optional<Provenance> provenanceIn(const trace::Event& event);

} // namespace arcscope::gui
