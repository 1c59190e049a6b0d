// The pictures of a diagnosis, for the window, the report and export alike. Sizes are in pixels, for text
// of 12.
#pragma once

#include "core/analysis/diagnosis.h"
#include "core/analysis/report/canvas.h"

namespace arcscope::analysis {

enum class Figure : std::uint8_t { Ring, Grid, Presence, Reconfigurations, Load };

struct Picture {
    const Diagnosis& diagnosis;
    QSizeF size;
    std::optional<arcnet::NodeId> selected;
    Timestamp now; // of a live capture, which on a quiet line is after the last record

    Timestamp end() const { return std::max({diagnosis.recording.end, now, diagnosis.recording.start + 1s}); }
};

QString title(Figure figure);
QSizeF naturalSize(Figure figure, const Diagnosis& diagnosis);
void draw(Figure figure, Canvas& canvas, const Picture& picture);
QString toSvg(Figure figure, const Diagnosis& diagnosis);

Ink inkOf(NodeState state);
Ink inkOf(Severity severity);
Ink inkOf(Verdict verdict);

// The rows of the presence chart: by segment, so that what hangs together stands together.
// In a long chart those that have been away come first, where they are seen without scrolling.
std::vector<const Node*> presenceRows(const Diagnosis& diagnosis);

// node_figures.cpp
constexpr int gridSide = 16;
void drawRing(Canvas& canvas, const Picture& picture);
void drawGrid(Canvas& canvas, const Picture& picture);

// time_figures.cpp
void drawPresence(Canvas& canvas, const Picture& picture);
void drawReconfigurations(Canvas& canvas, const Picture& picture);
void drawLoad(Canvas& canvas, const Picture& picture);
double presenceHeight(const Diagnosis& diagnosis);
std::vector<double> presenceCuts(const Diagnosis& diagnosis); // heights at which a page may end

} // namespace arcscope::analysis
