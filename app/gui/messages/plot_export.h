// Saves the plots: their values as CSV, or their picture as PNG.
#pragma once

namespace arcscope::gui {

class PlotStack;
class Session;

void askToExportPlots(Session& session, PlotStack& plots);

} // namespace arcscope::gui
