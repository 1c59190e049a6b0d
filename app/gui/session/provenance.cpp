#include "app/gui/session/provenance.h"

#include "core/trace/event_kinds.h"

namespace arcscope::gui {

trace::Event eventIn(const trace::Record& record)
{
    return trace::Event::fromLine(toByteArray(record.data()));
}

std::optional<Provenance> provenanceIn(const trace::Event& event)
{
    using acquisition::Mode;
    if (event.kind() != trace::kind::captureStarted)
        return std::nullopt;

    Provenance result{.emulated = event.number("emulated") == 1};
    for (const Mode mode : {Mode::Passive, Mode::Monitor, Mode::Join}) {
        if (event.text("mode") == keyword(mode))
            result.mode = mode;
    }
    return result;
}

} // namespace arcscope::gui
