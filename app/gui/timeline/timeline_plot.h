// Draws time buckets with QCustomPlot, and turns the mouse and the keys into requests. It knows no session.
#pragma once

#include "app/gui/session/overview.h"
#include "app/gui/theme/theme.h"
#include "app/gui/timeline/time_span.h"

#include <QWidget>

#include <optional>

class QCPBars;
class QCPGraph;
class QCPItemStraightLine;
class QCPItemText;
class QCustomPlot;
class QRubberBand;

namespace arcscope::gui {

// A kind of event that is marked above the bars.
struct MarkStyle {
    std::uint32_t Bucket::*count;
    QString name;
    QString iconName;
    Tone tone;
};

constexpr int markSide = 14;
std::vector<MarkStyle> markStyles();

struct TimelineNote {
    Timestamp time;
    QString text;
};

struct TimelinePicture {
    TimeSpan span;
    Timestamp origin;
    BucketSeries series;
    std::vector<Gap> gaps;
    std::vector<TimelineNote> notes; // the markers' words
    bool showsLoad = false;          // or else packets a second
    std::optional<Timestamp> focus;
};

class TimelinePlot : public QWidget {
    Q_OBJECT

public:
    TimelinePlot();

    void draw(const TimelinePicture& picture);

    int pixelAt(double seconds) const;

Q_SIGNALS:
    void outdated(); // by a new size or palette
    void zoomRequested(std::optional<arcscope::gui::TimeSpan> span);
    void recordPicked(arcscope::trace::RecordNumber number);

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void recolour();
    void drawGaps();
    void drawNotes();
    double secondsAt(int x) const;
    double middleOf(std::size_t bucket) const;
    double heightOf(const Bucket& bucket) const;
    std::optional<std::size_t> nearestWith(trace::RecordNumber Bucket::*record, int x) const;
    void pickAt(QPoint point);
    QString describeAt(int x) const;
    void zoomAround(double seconds, double factor);

    QCustomPlot* m_canvas;
    QCPBars* m_bars;
    QCPGraph* m_gaps;
    std::vector<QCPGraph*> m_marks;
    QCPItemStraightLine* m_focusLine;
    std::vector<QCPItemText*> m_notes;
    QRubberBand* m_band;
    TimelinePicture m_picture;
    int m_pressedAt = 0;
};

} // namespace arcscope::gui
