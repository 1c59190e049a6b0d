// Keeps the user's plots in the settings. A plot of a signal waits there while no description names it.
#pragma once

#include "core/statistics/series.h"

namespace arcscope::gui {

class Session;

// The latest that can be shown now, at most `count`, and the oldest of them first.
std::vector<statistics::Probe> rememberedPlots(const Session& session, std::size_t count);

void rememberPlot(const statistics::Probe& probe);
void forgetPlot(const statistics::Probe& probe);
void renameInPlots(const std::pair<QString, QString>& renaming); // see MessageFile

} // namespace arcscope::gui
