#include "app/gui/timeline/timeline_plot.h"

#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include "app/gui/widgets/custom_plot.h"

namespace arcscope::gui {

namespace {

// The least of 1, 2, 4, 6, 8 and 10 times a power of ten that holds the value. Its half is round too.
double roundCeiling(double value)
{
    const double power = std::pow(10, std::floor(std::log10(value)));
    return value <= power ? power : 2 * power * std::ceil(value / (2 * power));
}

constexpr int laneHeight = markSide + 2;
constexpr int bandHeight = 6;

} // namespace

std::vector<MarkStyle> markStyles()
{
    return {
        {&measure::Bucket::ownReconfigurations, Tr::tr("Adapter's reconfiguration"), "mark-own", Tone::Muted},
        {&measure::Bucket::departures, Tr::tr("Node left"), "mark-departure", Tone::Error},
        {&measure::Bucket::reconfigurations, Tr::tr("Reconfiguration"), "mark-reconfiguration",
         Tone::Warning},
        {&measure::Bucket::losses, Tr::tr("Possible loss"), "mark-loss", Tone::Error},
        {&measure::Bucket::markers, Tr::tr("Marker"), "mark-note", Tone::Emulated},
    };
}

TimelinePlot::TimelinePlot()
    : PlotWidget(Qt::Horizontal)
    , m_canvas(canvas())
    , m_bars(new QCPBars(m_canvas->xAxis, m_canvas->yAxis))
    , m_gaps(m_canvas->addGraph(m_canvas->xAxis, m_canvas->yAxis2))
    , m_lossTicks(m_canvas->addGraph(m_canvas->xAxis, m_canvas->yAxis2))
    , m_focusLine(new QCPItemStraightLine(m_canvas))
{
    setAccessibleName(Tr::tr("Timeline"));
    m_canvas->axisRect()->setAutoMargins(QCP::msBottom);
    m_canvas->axisRect()->setMinimumMargins({});
    m_canvas->axisRect()->setMargins({8 * fontMetrics().horizontalAdvance('0'), 0, 20, 0});
    labelWithTime();
    m_canvas->yAxis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
    m_canvas->yAxis->setTickLength(0);
    m_canvas->yAxis->setBasePen(Qt::NoPen);
    m_canvas->yAxis2->setRange(0, 1); // carries the marks
    m_bars->setAntialiased(false);
    m_bars->setAntialiasedFill(false);
    m_bars->setPen(Qt::NoPen);
    m_gaps->setLineStyle(QCPGraph::lsStepLeft);
    m_gaps->setPen(Qt::NoPen);
    m_lossTicks->setLineStyle(QCPGraph::lsNone);
    m_lossTicks->setAntialiasedScatters(false);
    m_focusLine->setAntialiased(false);
    m_marks.resize(markStyles().size());
    for (QCPGraph*& graph : m_marks) {
        graph = m_canvas->addGraph(m_canvas->xAxis, m_canvas->yAxis2);
        graph->setLineStyle(QCPGraph::lsNone);
    }
    TimelinePlot::recolour();
}

void TimelinePlot::recolour()
{
    recolourAxes();
    QColor fill = colour(Tone::Accent);
    fill.setAlphaF(0.75F);
    m_bars->setBrush(fill);
    m_gaps->setBrush(QBrush(colour(Tone::Error), Qt::BDiagPattern));
    QPixmap tick(1, bandHeight);
    tick.fill(colour(Tone::Error));
    m_lossTicks->setScatterStyle(tick);
    m_focusLine->setPen(QPen(colour(Tone::Plain), 1, Qt::DashLine));
    auto graph = m_marks.begin();
    for (const MarkStyle& mark : markStyles())
        (*graph++)->setScatterStyle(icon(mark.iconName, mark.tone).pixmap(QSize(markSide, markSide), 1.0));
}

void TimelinePlot::draw(const TimelinePicture& picture)
{
    m_picture = picture;
    setTimeAxis(picture.axis);
    const std::vector<MarkStyle> styles = markStyles();
    m_bars->data()->clear();
    m_lossTicks->data()->clear();
    for (QCPGraph* graph : m_marks)
        graph->data()->clear();

    for (QCPAbstractItem* item : std::exchange(m_items, {}))
        m_canvas->removeItem(item);
    layOutLanes();
    m_lossBands = findLossBands();
    const auto isInBand = [this](double key) {
        return std::ranges::any_of(m_lossBands,
                                   [key](TimeSpan band) { return band.from <= key && key <= band.to; });
    };

    double highest = 1;
    for (std::size_t i = 0; i < picture.series.buckets.size(); ++i) {
        const measure::Bucket& bucket = picture.series.buckets[i];
        highest = std::max(highest, heightOf(bucket));
        if (bucket.packets > 0)
            m_bars->addData(middleOf(i), heightOf(bucket));
        for (std::size_t kind = 0; kind < styles.size(); ++kind) {
            if (bucket.*styles[kind].count == 0)
                continue;
            const bool isLoss = styles[kind].count == &measure::Bucket::losses;
            const bool isMarker = styles[kind].count == &measure::Bucket::markers;
            (isLoss && isInBand(middleOf(i)) ? m_lossTicks : m_marks[kind])
                ->addData(std::clamp(middleOf(i), picture.span.from, picture.span.to),
                          isMarker ? m_lanes.notes : m_lanes.marks);
        }
    }
    m_bars->setWidth(0.8 * toSeconds(picture.series.width));

    drawGaps();
    drawLossBands();
    drawNotes();

    const double top = roundCeiling(highest);
    const auto ticker = m_canvas->yAxis->ticker().staticCast<QCPAxisTickerText>();
    ticker->clear();
    for (const double tick : {0.0, top / 2, top}) {
        const QString number = locale().toString(tick, 'g', 7);
        ticker->addTick(tick, picture.showsLoad ? Tr::tr("%1 %").arg(number) : number);
    }
    m_canvas->yAxis->setRange(0, top / m_lanes.barsTop);
    const double margin = picture.span.length() * markSide / 2 / std::max(width(), 100);
    m_canvas->xAxis->setRange(picture.span.from - margin, picture.span.to + margin);

    const double focus = picture.axis.secondsAt(picture.focus.value_or(picture.axis.origin));
    m_focusLine->setVisible(picture.focus.has_value());
    m_focusLine->point1->setCoords(focus, 0);
    m_focusLine->point2->setCoords(focus, 1);
    m_canvas->replot(QCustomPlot::rpQueuedReplot);
}

void TimelinePlot::drawGaps()
{
    m_gaps->data()->clear();
    for (const measure::Gap& gap : m_picture.gaps) {
        m_gaps->addData(timeAxis().secondsAt(gap.from), m_lanes.barsTop);
        m_gaps->addData(timeAxis().secondsAt(gap.to), 0);
    }
}

// Markers and their words have a lane above that of the other marks, so that neither hides the other.
void TimelinePlot::layOutLanes()
{
    const double high = std::max(height() - fontMetrics().height() - 6, 3 * laneHeight);
    const double lane = laneHeight / high;
    const double marksTop = m_picture.notes.empty() ? 1 : 1 - lane;
    m_lanes = {.notes = 1 - lane / 2, .marks = marksTop - lane / 2, .barsTop = marksTop - lane};
}

double TimelinePlot::pixelsPerSecond() const
{
    const QMargins margins = m_canvas->axisRect()->margins();
    return std::max(width() - margins.left() - margins.right(), 100) / m_picture.span.length();
}

// A few losses are events, and get a mark each. Many in a row are a state.
std::vector<TimeSpan> TimelinePlot::findLossBands() const
{
    constexpr std::size_t fewestInBand = 4;
    std::vector<double> losses;
    for (std::size_t i = 0; i < m_picture.series.buckets.size(); ++i) {
        if (m_picture.series.buckets[i].losses > 0)
            losses.push_back(middleOf(i));
    }
    const double reach = 6 * markSide / pixelsPerSecond();
    std::vector<TimeSpan> bands;
    for (std::size_t first = 0, end = 1; first < losses.size(); first = end++) {
        while (end < losses.size() && losses[end] - losses[end - 1] <= reach)
            ++end;
        if (end - first >= fewestInBand)
            bands.push_back({losses[first], losses[end - 1]});
    }
    return bands;
}

// Each begins with the mark that the legend explains, and has a tick where a loss was.
void TimelinePlot::drawLossBands()
{
    const std::vector<MarkStyle> styles = markStyles();
    const auto kind = std::ranges::find(styles, &measure::Bucket::losses, &MarkStyle::count) - styles.begin();
    QColor fill = colour(Tone::Error);
    fill.setAlphaF(0.35F);
    for (const TimeSpan band : m_lossBands) {
        auto* line = new QCPItemLine(m_canvas);
        m_items.push_back(line);
        line->setLayer("grid"); // below the other marks
        line->setAntialiased(false);
        line->setPen(QPen(fill, bandHeight, Qt::SolidLine, Qt::FlatCap));
        for (const auto& [end, key] : {std::pair(line->start, band.from), std::pair(line->end, band.to)}) {
            end->setAxes(m_canvas->xAxis, m_canvas->yAxis2);
            end->setCoords(key, m_lanes.marks);
        }
        m_marks[kind]->addData(std::max(band.from, m_picture.span.from), m_lanes.marks);
    }
}

// A marker's words follow it, up to the next. Where there is more room before it, they go there.
void TimelinePlot::drawNotes()
{
    const TimeSpan span = m_picture.span;
    std::vector<std::pair<double, const TimelineNote*>> shown;
    for (const TimelineNote& note : m_picture.notes) {
        if (const double key = timeAxis().secondsAt(note.time); key >= span.from && key <= span.to)
            shown.emplace_back(key, &note);
    }
    const double scale = pixelsPerSecond();
    double freeFrom = span.from;
    for (std::size_t i = 0; i < shown.size(); ++i) {
        const auto [key, note] = shown[i];
        if (note->added)
            m_marks.back()->addData(key, m_lanes.notes);
        const double wanted = fontMetrics().horizontalAdvance(note->text) + 1;
        const double after =
            ((i + 1 < shown.size() ? shown[i + 1].first : span.to) - key) * scale - 2 * markSide;
        const double before = (key - freeFrom) * scale - 2 * markSide;
        const bool goesBefore = after < wanted && before > after;
        const double room = std::min(wanted, goesBefore ? before : after);
        const bool hasWords = room >= std::min(wanted, 2.0 * markSide);
        freeFrom = hasWords && !goesBefore ? key + (room + markSide) / scale : key;
        if (!hasWords)
            continue;
        auto* label = new QCPItemText(m_canvas);
        m_items.push_back(label);
        label->position->setAxes(m_canvas->xAxis, m_canvas->yAxis2);
        label->position->setCoords(key + (goesBefore ? -0.7 : 0.7) * markSide / scale, m_lanes.notes);
        label->setPositionAlignment((goesBefore ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
        label->setPadding({3, 0, 3, 0});
        label->setFont(font());
        label->setBrush(wash(Tone::Emulated));
        label->setColor(colour(Tone::Plain));
        label->setText(fontMetrics().elidedText(note->text, Qt::ElideRight, int(room)));
    }
}

double TimelinePlot::middleOf(std::size_t bucket) const
{
    const measure::BucketSeries& series = m_picture.series;
    return timeAxis().secondsAt(series.start) + (double(bucket) + 0.5) * toSeconds(series.width);
}

double TimelinePlot::heightOf(const measure::Bucket& bucket) const
{
    const Duration width = m_picture.series.width;
    // A packet counts where it was stamped, so a narrow bucket can be given more than it holds.
    return m_picture.showsLoad
        ? std::min(100.0, measure::Usage{.busy = bucket.busy}.loadOver(width).value_or(0))
        : double(bucket.packets) / toSeconds(width);
}

std::optional<std::size_t> TimelinePlot::nearestWith(trace::RecordNumber measure::Bucket::*record,
                                                     int x) const
{
    const auto distance = [&](std::size_t bucket) { return std::abs(middleOf(bucket) - keyAt({x, 0})); };
    std::optional<std::size_t> nearest;
    for (std::size_t i = 0; i < m_picture.series.buckets.size(); ++i) {
        if (m_picture.series.buckets[i].*record != 0 && (!nearest || distance(i) < distance(*nearest)))
            nearest = i;
    }
    return nearest;
}

std::optional<qint64> TimelinePlot::addedMarkerAt(int x) const
{
    std::optional<qint64> nearest;
    int reach = markSide * 2 / 3;
    for (const TimelineNote& note : m_picture.notes) {
        const double key = timeAxis().secondsAt(note.time);
        if (!note.added || key < m_picture.span.from || key > m_picture.span.to)
            continue;
        if (const int distance = std::abs(pixelAt(key) - x); distance <= reach) {
            nearest = note.added;
            reach = distance;
        }
    }
    return nearest;
}

void TimelinePlot::pickAt(QPoint point)
{
    const bool isAmongMarks =
        point.y() < std::max(1.5 * markSide, m_canvas->yAxis2->coordToPixel(m_lanes.barsTop));
    const std::optional<qint64> added = addedMarkerAt(point.x());
    const std::optional<std::size_t> mark = nearestWith(&measure::Bucket::firstMark, point.x());
    if (added && isAmongMarks)
        Q_EMIT addedMarkerPicked(*added);
    else if (mark && isAmongMarks && std::abs(pixelAt(middleOf(*mark)) - point.x()) < markSide)
        Q_EMIT recordPicked(m_picture.series.buckets[*mark].firstMark);
    else if (const std::optional<std::size_t> bar = nearestWith(&measure::Bucket::first, point.x()))
        Q_EMIT recordPicked(m_picture.series.buckets[*bar].first);
}

QString TimelinePlot::describeAt(QPoint point) const
{
    const std::optional<std::size_t> nearest = nearestWith(&measure::Bucket::first, point.x());
    if (!nearest)
        return {};
    const measure::Bucket& bucket = m_picture.series.buckets[*nearest];
    const Duration width = m_picture.series.width;
    QStringList lines{timeAxis().stretchText(m_picture.series.start + width * qint64(*nearest), width),
                      packetCount(bucket.packets)};
    for (const MarkStyle& mark : markStyles()) {
        if (bucket.*mark.count > 0)
            lines << mark.name + ": " + groupedNumber(bucket.*mark.count);
    }
    for (const TimelineNote& note : m_picture.notes) {
        if (std::abs(pixelAt(timeAxis().secondsAt(note.time)) - point.x()) <= markSide)
            lines << Tr::tr("Marker: %1").arg(note.text);
    }
    return lines.join('\n');
}

} // namespace arcscope::gui
