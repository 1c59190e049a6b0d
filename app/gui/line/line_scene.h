// Where the parts of the Line view's picture lie, and what its painters share.
#pragma once

#include "app/gui/theme/theme.h"
#include "app/gui/widgets/time_axis.h"
#include "core/line/history/excerpt.h"
#include "core/measure/observation.h"

#include <QRect>

class QPainter;

namespace arcscope::gui {

// From the top: the ruler, the row for all nodes, the lane for bursts and noise, the nodes' lanes, which
// scroll, and the waveform. The names stand in a gutter at the left.
struct LineScene {
    line::Interval window;
    TimeAxis axis;
    const line::Excerpt* excerpt = nullptr;
    const trace::NodeNames* names = nullptr;
    std::vector<arcnet::NodeId> nodes;
    std::vector<measure::Gap> gaps;
    std::optional<line::SeenFrame> selected;
    std::optional<Timestamp> focus;

    int gutter = 0;
    int laneHeight = 0;
    int scrolled = 0;
    QRect ruler; // these are without the gutter
    QRect allNodes;
    QRect others;
    QRect lanes;
    QRect wave;

    // Far outside the picture it gives the nearest place that can still be drawn.
    double xOf(Timestamp time) const;
    Timestamp timeAt(double x) const;
    bool shows(Timestamp from, Timestamp to) const { return to >= window.from && from <= window.to; }
    QRectF box(Timestamp from, Timestamp to, const QRectF& row) const; // at least a pixel wide

    bool hasLane(arcnet::NodeId id) const { return std::ranges::binary_search(nodes, id); }
    QRect rowOf(arcnet::NodeId id) const; // `others` for an ID that has no lane
    std::optional<arcnet::NodeId> laneAt(int y) const;
};

// What a lane shows of a frame or of a sum. Each has a shape of its own.
enum class LaneMark : std::uint8_t { OnRing, Packet, NakRun, Nak, Unanswered, Damage, Burst };
void paintLaneMark(QPainter& painter, LaneMark mark, const QRectF& place);

// The first of the labels that fits the part of the box that is in sight.
void paintFittingLabel(QPainter& painter, const QRectF& box, const QRectF& sight, const QStringList& labels);
void paintRowTitle(QPainter& painter, const LineScene& scene, const QRect& row, const QString& title);

void paintRuler(QPainter& painter, const LineScene& scene); // with its grid
void paintLanes(QPainter& painter, const LineScene& scene);
void paintWave(QPainter& painter, const LineScene& scene);

// For tool tips, as plain text.
QString describeLanesAt(const LineScene& scene, QPoint point);
QString describeWaveAt(const LineScene& scene, QPoint point);

std::optional<line::SeenFrame> frameAt(const LineScene& scene, QPoint point);

} // namespace arcscope::gui
