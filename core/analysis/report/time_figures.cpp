// The figures that have a time axis.

#include "core/analysis/report/node_marks.h"
#include "core/base/phrases.h"
#include "core/base/tr.h"

#include "core/base/clock_ticks.h"
#include "core/base/printable.h"
#include <cmath>

namespace arcscope::analysis {

namespace {

constexpr double axisHeight = 22;
constexpr double captionHeight = 20;
constexpr double rowHeight = 17;
constexpr double markerRowHeight = 17;
constexpr double rightMargin = 14;

Lettering smallLetters(Lettering::Align align = Lettering::Align::Start, Ink ink = Ink::Muted)
{
    return {ink, align, 11};
}

// The area in which time runs from left to right.
class TimePlot {
public:
    TimePlot(Canvas& canvas, const Picture& picture, const QRectF& area)
        : m_canvas(canvas)
        , m_diagnosis(picture.diagnosis)
        , m_area(area)
        , m_start(picture.diagnosis.recording.start)
        , m_end(picture.end())
    {
    }

    double x(Timestamp time) const
    {
        return m_area.left()
            + m_area.width() * std::clamp(toSeconds(time - m_start) / toSeconds(m_end - m_start), 0.0, 1.0);
    }

    // However short, a stretch stays wide enough to be seen.
    QRectF stretch(Timestamp from, Timestamp to, double top, double height) const
    {
        return {x(from), top, std::max(x(to) - x(from), 2.0), height};
    }

    measure::BucketSeries series(double pixelsEach) const
    {
        return m_diagnosis.activity.series(m_start, m_end, int(m_area.width() / pixelsEach));
    }

    void drawAxis(double labelY) const
    {
        for (const auto& [tick, label] : clockTicks(m_start, m_end, m_area.width() / 90)) {
            m_canvas.line({x(tick), m_area.top()}, {x(tick), m_area.bottom()}, {Ink::Rule, 1, 0.6});
            if (x(tick) + roughWidth(label, 11) / 2 < m_area.right() + rightMargin)
                m_canvas.text({x(tick), labelY}, label, smallLetters(Lettering::Align::Middle));
        }
    }

    void drawGaps() const
    {
        for (const measure::Gap& gap : m_diagnosis.recording.gaps()) {
            const QRectF area = stretch(gap.from, gap.to, m_area.top(), m_area.height());
            m_canvas.bar(area, {Ink::Ground, 0.85});
            m_canvas.box(area, 0, Fill{Ink::Muted, 0.15}, Stroke{Ink::Muted, 1, 0.6, true});
        }
    }

    void drawMarkers() const
    {
        const std::vector<Marker>& markers = m_diagnosis.markers;
        double lastLine = -1;
        double freeFrom = m_area.left();
        for (std::size_t i = 0; i < markers.size(); ++i) {
            const QPointF top(x(markers[i].moment.time), m_area.top());
            if (top.x() >= lastLine + 1) { // otherwise it would lie on that one
                m_canvas.line(top, {top.x(), m_area.bottom()}, {Ink::Special, 1.5, 1, true});
                lastLine = top.x();
            }
            const double next = i + 1 < markers.size() ? x(markers[i + 1].moment.time) : m_area.right();
            freeFrom = drawMarkerText(printable(markers[i].text), top.x(), freeFrom, next);
        }
    }

private:
    // After the marker, or before it where there is more room. Gives the place from which the row is free.
    double drawMarkerText(const QString& text, double at, double freeFrom, double freeTo) const
    {
        const double wanted = roughWidth(text, 11) * 1.1;
        const double after = freeTo - at - 10;
        const double before = at - freeFrom - 10;
        const bool goesBefore = after < wanted && before > after;
        Lettering lettering =
            smallLetters(goesBefore ? Lettering::Align::End : Lettering::Align::Start, Ink::Plain);
        lettering.room = goesBefore ? before : after;
        if (lettering.room <= 24)
            return at;
        const double width = std::min(wanted, lettering.room) + 6;
        const QRectF plate(goesBefore ? at - 1 - width : at + 1, m_area.top(), width, markerRowHeight - 2);
        m_canvas.bar(plate, {Ink::Ground});
        m_canvas.bar(plate, {Ink::Special, 0.15});
        m_canvas.text({at + (goesBefore ? -4 : 4), plate.center().y()}, text, lettering);
        return std::max(at, plate.right());
    }

    Canvas& m_canvas;
    const Diagnosis& m_diagnosis;
    QRectF m_area;
    Timestamp m_start;
    Timestamp m_end;
};

// 1, 2 or 5 times a power of ten.
double roundedUp(double value)
{
    const double power = std::pow(10, std::floor(std::log10(std::max(value, 1.0))));
    return power * (value <= power ? 1 : value <= 2 * power ? 2 : value <= 5 * power ? 5 : 10);
}

struct BarChart {
    double pixelsEach;
    Ink ink;
    QString caption; // its %1 is a bar's length of time, if it has one
    std::function<double(const measure::Bucket&, Duration)> height; // given the time that the bar covers
};

void drawBars(Canvas& canvas, const Picture& picture, const BarChart& chart)
{
    constexpr double scaleWidth = 52;
    const QRectF area(scaleWidth, captionHeight + 4, picture.size.width() - scaleWidth - rightMargin,
                      picture.size.height() - captionHeight - 4 - axisHeight);
    const TimePlot plot(canvas, picture, area);
    const measure::BucketSeries series = plot.series(chart.pixelsEach);
    std::vector<double> heights;
    heights.reserve(series.buckets.size());
    for (const measure::Bucket& bucket : series.buckets)
        heights.push_back(chart.height(bucket, series.width));
    const double top = roundedUp(std::ranges::max(heights));

    const double barRoom = area.height() - (picture.diagnosis.markers.empty() ? 0 : markerRowHeight);

    const QString caption =
        chart.caption.contains("%1") ? chart.caption.arg(describe(series.width)) : chart.caption;
    canvas.text({area.left(), captionHeight / 2}, caption, smallLetters());
    plot.drawAxis(area.bottom() + axisHeight / 2);
    for (const auto& [value, y] : {std::pair(0.0, area.bottom()), std::pair(top, area.bottom() - barRoom)}) {
        canvas.line({area.left(), y}, {area.right(), y}, {Ink::Rule});
        canvas.text({area.left() - 6, y}, groupedNumber(quint64(value)), smallLetters(Lettering::Align::End));
    }
    plot.drawGaps();
    for (std::size_t i = 0; i < heights.size(); ++i) {
        if (heights[i] <= 0)
            continue;
        const Timestamp from = series.start + series.width * qint64(i);
        const double height = std::max(1.0, barRoom * heights[i] / top);
        const QRectF bar = plot.stretch(from, from + series.width, area.bottom() - height, height);
        canvas.bar(bar.adjusted(0, 0, bar.width() > 3 ? -1 : 0, 0), {chart.ink, 0.85});
    }
    plot.drawMarkers();
}

// Presence is a thin line, absence a block and silence a frame, so they differ in more than colour. Only an
// accused node's spells have a colour.
void drawPresenceRow(Canvas& canvas, const TimePlot& plot, const Picture& picture, const Node& node,
                     double top)
{
    const auto thin = [&](Timestamp from, Timestamp to, Ink ink) {
        canvas.bar(plot.stretch(from, to, top + rowHeight / 2 - 1.5, 3), {ink, 0.6});
    };
    const NodePresence& presence = node.presence;
    const Fill fault{node.accused ? inkOf(*node.accused) : Ink::Muted,
                     node.accusedNow    ? 0.9
                         : node.accused ? 0.6
                                        : 0.5};
    for (const Incident* spell : silentSpells(picture.diagnosis, node.id)) {
        canvas.box(plot.stretch(spell->start, spell->end.value_or(picture.end()), top + 2.5, rowHeight - 5),
                   0, Fill{fault.ink, 0.12}, Stroke{fault.ink, 1.2, fault.opacity + 0.1});
    }
    if (!presence.since) {
        if (node.traffic.sent > 0)
            thin(node.traffic.firstSent, node.traffic.lastSent, Ink::Muted);
        return;
    }
    Timestamp from = *presence.since;
    if (presence.departures > presence.absences.size()) // the earlier ones are no longer kept
        thin(std::exchange(from, presence.absences.front().lastSeen), presence.absences.front().lastSeen,
             Ink::Muted);
    for (const Absence& absence : presence.absences) {
        if (plot.x(absence.lastSeen) > plot.x(from) + 2)
            thin(from, absence.lastSeen, Ink::Good);
        from = absence.end(picture.end());
        canvas.bar(plot.stretch(absence.lastSeen, from, top + 2, rowHeight - 4), fault);
    }
    if (!presence.isAway())
        thin(from, picture.end(), Ink::Good);
}

QString presenceLabel(const Diagnosis& diagnosis, const Node& node)
{
    return dotted({printable(diagnosis.nameOf(node.id)), printable(diagnosis.names.segment(node.id))});
}

// What stands on either side of a row's line: the node's mark and name, and its availability.
void drawPresenceLabels(Canvas& canvas, const Picture& picture, const Node& node, const QRectF& row,
                        double labelWidth)
{
    const NodeLook look = lookOf(node);
    const bool selected = node.id == picture.selected;
    if (selected || picture.highlighted.contains(node.id))
        canvas.bar(row, {Ink::Accent, selected ? 0.2 : 0.1});
    else if (look.standsOut())
        canvas.bar(row, {look.ink, 0.08});
    canvas.hotspot(row, node.id);

    const double y = row.center().y();
    const Ink ink = look.standsOut() ? look.ink : Ink::Plain;
    const bool bold = selected || look.standsOut();
    if (!look.sign.isEmpty())
        drawNodeMark(canvas, squareAround({14, y}, 6), 6, look);
    canvas.text({46, y}, node.id.toString(), {ink, Lettering::Align::End, 12, bold});
    canvas.text({54, y}, presenceLabel(picture.diagnosis, node),
                {ink, Lettering::Align::Start, 12, bold, labelWidth - 58});
    if (node.availabilityPercent)
        canvas.text({row.right() - 8, y}, availabilityText(node),
                    smallLetters(Lettering::Align::End, look.standsOut() ? look.ink : Ink::Muted));
}

QString presenceKey(const Diagnosis& diagnosis)
{
    const bool anySilent =
        std::ranges::count(diagnosis.incidents, Incident::Kind::Silent, &Incident::kind) > 0;
    return dotted({diagnosis.mapped ? dotted({Tr::tr("Line: on the ring"), Tr::tr("Block: away")})
                                    : Tr::tr("Each line runs from a node's first packet to its last"),
                   anySilent ? Tr::tr("Outline: silent") : QString(),
                   diagnosis.recording.gaps().empty() ? QString() : Tr::tr("Dashed frame: not observed"),
                   hasAvailability(diagnosis) ? Tr::tr("%: availability") : QString()});
}

} // namespace

double presenceHeight(const Diagnosis& diagnosis)
{
    return axisHeight + rowHeight * double(presenceRows(diagnosis).size() + 2) + captionHeight + 6;
}

std::vector<double> presenceCuts(const Diagnosis& diagnosis)
{
    constexpr std::size_t rowsTogether = 20;
    std::vector<double> cuts;
    for (std::size_t row = rowsTogether; row < presenceRows(diagnosis).size(); row += rowsTogether)
        cuts.push_back(axisHeight + rowHeight * double(row + 2));
    return cuts;
}

void drawPresence(Canvas& canvas, const Picture& picture)
{
    const Diagnosis& diagnosis = picture.diagnosis;
    const std::vector<const Node*> rows = presenceRows(diagnosis);
    double labelWidth = 120;
    for (const Node* node : rows) {
        const double wanted = 62 + roughWidth(presenceLabel(diagnosis, *node), 12) * 1.1;
        labelWidth = std::max(labelWidth, std::min(wanted, picture.size.width() * 0.3));
    }

    // The first row is for the markers' words, and the second for the reconfigurations.
    const double percentWidth = hasAvailability(diagnosis) ? 60 : 0;
    const QRectF area(labelWidth, axisHeight, picture.size.width() - labelWidth - rightMargin - percentWidth,
                      rowHeight * double(rows.size() + 2));
    const TimePlot plot(canvas, picture, area);
    plot.drawAxis(axisHeight / 2);

    double top = area.top() + rowHeight;
    canvas.text({8, top + rowHeight / 2}, Tr::tr("Reconfigurations"), smallLetters());
    const measure::BucketSeries series = plot.series(1);
    for (std::size_t i = 0; i < series.buckets.size(); ++i) {
        if (series.buckets[i].reconfigurations == 0)
            continue;
        const double x = plot.x(series.start + series.width * qint64(i) + series.width / 2);
        canvas.line({x, top + 12}, {x, area.bottom()},
                    {Ink::Warning, 1, diagnosis.reconfigurations > 30 ? 0.07 : 0.3});
        canvas.polygon({{x - 4, top + 4}, {x + 4, top + 4}, {x, top + 13}}, {Ink::Warning});
    }

    QString segment;
    for (const Node* node : rows) {
        top += rowHeight;
        if (std::exchange(segment, diagnosis.names.segment(node->id)) != diagnosis.names.segment(node->id)
            || node == rows.front())
            canvas.line({8, top}, {picture.size.width() - 8, top}, {Ink::Rule});
        drawPresenceLabels(canvas, picture, *node, {0, top, picture.size.width(), rowHeight}, labelWidth);
        drawPresenceRow(canvas, plot, picture, *node, top);
    }
    plot.drawGaps();
    plot.drawMarkers();
    canvas.text({area.left(), area.bottom() + captionHeight / 2 + 4}, presenceKey(diagnosis), smallLetters());

    if (picture.scrolled > 0) {
        const double foot = picture.scrolled + axisHeight;
        canvas.bar({0, picture.scrolled - 1, picture.size.width(), axisHeight + 1}, {Ink::Ground});
        canvas.line({0, foot}, {picture.size.width(), foot}, {Ink::Rule});
        TimePlot(canvas, picture, {area.left(), foot - 3, area.width(), 3}).drawAxis(foot - axisHeight / 2);
    }
}

void drawReconfigurations(Canvas& canvas, const Picture& picture)
{
    drawBars(canvas, picture,
             {6, Ink::Warning, Tr::tr("Reconfigurations in each %1, without the adapter's own"),
              [](const measure::Bucket& bucket, Duration) { return double(bucket.reconfigurations); }});
}

void drawLoad(Canvas& canvas, const Picture& picture)
{
    const bool timed = picture.diagnosis.recording.rate().has_value();
    drawBars(canvas, picture,
             {4, Ink::Accent,
              timed ? Tr::tr("Percentage of the line's time taken by packets") : Tr::tr("Packets per second"),
              [timed](const measure::Bucket& bucket, Duration width) {
                  return (timed ? std::min(100 * toSeconds(bucket.busy), 100 * toSeconds(width))
                                : double(bucket.packets))
                      / toSeconds(width);
              }});
}

} // namespace arcscope::analysis
