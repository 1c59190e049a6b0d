// Draws time buckets, with marks for events above them. It knows no session.
#pragma once

#include "app/gui/theme/theme.h"
#include "app/gui/widgets/plot_widget.h"
#include "core/measure/timeline.h"
#include "core/trace/snapshot.h"

#include <optional>

class QCPAbstractItem;
class QCPBars;
class QCPGraph;
class QCPItemStraightLine;

namespace arcscope::gui {

// A kind of event that is marked above the bars.
struct MarkStyle {
    std::uint32_t measure::Bucket::*count;
    QString name;
    QString iconName;
    Tone tone;
};

constexpr int markSide = 14;
std::vector<MarkStyle> markStyles(); // the markers' is the last

struct TimelineNote {
    Timestamp time;
    QString text;
    std::optional<qint64> added; // its number, if it is in no record, and so in no bucket
};

struct TimelinePicture {
    TimeSpan span;
    TimeAxis axis;
    measure::BucketSeries series;
    std::vector<measure::Gap> gaps;
    std::vector<TimelineNote> notes; // the markers' words, in the order of their times
    bool showsLoad = false;          // or else packets a second
    std::optional<Timestamp> focus;
};

// The part of a period that lies between the earliest record and the latest. It is never of no length.
inline TimeSpan spanOf(const trace::Snapshot& snapshot, const measure::Period& period)
{
    const measure::Period held = period.intersected({snapshot.earliest, snapshot.latest});
    const double from = toSeconds(held.from - snapshot.firstTime);
    return {from, std::max(from + 0.1, toSeconds(held.to - snapshot.firstTime))};
}

class TimelinePlot : public PlotWidget {
    Q_OBJECT

public:
    TimelinePlot();

    void draw(const TimelinePicture& picture);
    TimeSpan shownSpan() const override { return m_picture.span; }
    const std::vector<TimeSpan>& lossBands() const { return m_lossBands; }
    int maxBars() const { return width() / 4; }

    // The number of the added marker that stands at this distance from the left.
    std::optional<qint64> addedMarkerAt(int x) const;

Q_SIGNALS:
    void recordPicked(arcscope::trace::RecordNumber number);
    void addedMarkerPicked(qint64 number);

private:
    // As shares of the plot's height.
    struct Lanes {
        double notes = 1;
        double marks = 1;
        double barsTop = 1;
    };

    void recolour() override;
    void pickAt(QPoint point) override;
    QString describeAt(QPoint point) const override;

    void layOutLanes();
    double pixelsPerSecond() const;
    std::vector<TimeSpan> findLossBands() const;
    void drawGaps();
    void drawLossBands();
    void drawNotes();
    double middleOf(std::size_t bucket) const;
    double heightOf(const measure::Bucket& bucket) const;
    std::optional<std::size_t> nearestWith(trace::RecordNumber measure::Bucket::*record, int x) const;

    QCustomPlot* m_canvas;
    QCPBars* m_bars;
    QCPGraph* m_gaps;
    QCPGraph* m_lossTicks;
    std::vector<QCPGraph*> m_marks;
    QCPItemStraightLine* m_focusLine;
    std::vector<QCPAbstractItem*> m_items; // of the last drawing
    std::vector<TimeSpan> m_lossBands;
    Lanes m_lanes;
    TimelinePicture m_picture;
};

} // namespace arcscope::gui
