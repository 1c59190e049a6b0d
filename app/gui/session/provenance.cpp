#include "app/gui/session/provenance.h"

#include "core/trace/event_kinds.h"

namespace arcscope::gui {

std::optional<Provenance> provenanceIn(const trace::Record& record)
{
    using acquisition::Mode;
    if (!record.isEvent())
        return std::nullopt;
    const trace::Event event = trace::Event::fromLine(toByteArray(record.data()));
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
