// Hands a trace to Wireshark.
#pragma once

namespace arcscope::gui {

class Session;

bool hasWireshark();

// Wireshark gets the trace's own file if it would show the same as we do, and otherwise a copy of the rows
// that match the filter, because it knows neither our own fields nor the names of nodes.
void openInWireshark(Session& session);

} // namespace arcscope::gui
