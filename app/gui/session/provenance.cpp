#include "app/gui/session/provenance.h"

#include "core/trace/event.h"

namespace arcscope::gui {

std::optional<Provenance> provenanceIn(const trace::Record& record)
{
    const std::optional<trace::Event> event = trace::eventIn(record);
    const auto* started = event ? event->as<trace::event::CaptureStarted>() : nullptr;
    if (!started)
        return std::nullopt;
    Provenance result{.emulated = started->emulated, .capabilities = started->settings.abilities()};
    for (const source::Mode mode : source::allModes) {
        if (started->settings.mode == keyword(mode))
            result.mode = mode;
    }
    return result;
}

} // namespace arcscope::gui
