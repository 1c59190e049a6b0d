// The pictures of a diagnosis, for the window, the report and export alike. Sizes are in pixels, for text
// of 12.
#pragma once

#include "core/analysis/diagnosis.h"
#include "core/analysis/report/canvas.h"
#include "core/analysis/report/presence_rows.h"

namespace arcscope::analysis {

enum class Figure : std::uint8_t { Ring, Grid, Segments, Availability, Presence, Reconfigurations, Load };

struct Picture {
    const Diagnosis& diagnosis;
    QSizeF size;
    std::optional<arcnet::NodeId> selected;
    Timestamp now;               // of a live capture, which on a quiet line is after the last record
    arcnet::NodeSet highlighted; // such as the nodes of an incident
    double scrolled = 0;         // the height that is out of sight above. A time axis stays below it

    Timestamp end() const { return std::max({diagnosis.recording.end, now, diagnosis.recording.start + 1s}); }
};

QString title(Figure figure);
QSizeF naturalSize(Figure figure, const Diagnosis& diagnosis);

// The height that a figure of rows needs. The others fill what they are given.
std::optional<double> neededHeight(Figure figure, const Diagnosis& diagnosis, double width);

// The heights at which a page may end, at its natural size.
std::vector<double> pageCuts(Figure figure, const Diagnosis& diagnosis);

void draw(Figure figure, Canvas& canvas, const Picture& picture);
QString toSvg(Figure figure, const Diagnosis& diagnosis);

Ink inkOf(Severity severity);
Ink inkOf(Verdict verdict);
Ink inkOf(Change change);
Ink verdictInk(const Diagnosis& diagnosis); // that goes with verdictText()

// node_figures.cpp
constexpr int gridSide = 16;
void drawRing(Canvas& canvas, const Picture& picture);
void drawGrid(Canvas& canvas, const Picture& picture);

// tile_figures.cpp
bool hasSegments(const Diagnosis& diagnosis);
bool hasAvailability(const Diagnosis& diagnosis);
void drawSegments(Canvas& canvas, const Picture& picture);
void drawAvailability(Canvas& canvas, const Picture& picture);
double tilesHeight(Figure figure, const Diagnosis& diagnosis, double width);
std::vector<double> tilesCuts(Figure figure, const Diagnosis& diagnosis, double width);

// time_figures.cpp
void drawPresence(Canvas& canvas, const Picture& picture);
void drawReconfigurations(Canvas& canvas, const Picture& picture);
void drawLoad(Canvas& canvas, const Picture& picture);
double presenceHeight(const Diagnosis& diagnosis);
std::vector<double> presenceCuts(const Diagnosis& diagnosis);

} // namespace arcscope::analysis
