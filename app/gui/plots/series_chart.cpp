#include "app/gui/plots/series_chart.h"

#include "app/gui/theme/theme.h"
#include "core/base/tr.h"

#include "app/gui/widgets/custom_plot.h"

namespace arcscope::gui {

using statistics::Sample;

namespace {

// Bytes read as the wrong type give numbers beyond what an axis can span.
constexpr double largestDrawn = 1e200;

// In seconds. Three in four are no longer.
double usualSpacing(const std::vector<Sample>& samples)
{
    std::vector<Duration> spacings;
    spacings.reserve(samples.size());
    for (std::size_t i = 1; i < samples.size(); ++i)
        spacings.push_back(timeBetween(samples[i - 1].time, samples[i].time));
    if (spacings.empty())
        return 0;
    const auto usual = spacings.begin() + std::ssize(spacings) * 3 / 4;
    std::ranges::nth_element(spacings, usual);
    return toSeconds(*usual);
}

} // namespace

QString valueText(double value)
{
    const bool isWhole = std::abs(value) < 1e15 && value == std::floor(value);
    return isWhole ? QLocale().toString(qint64(value)) : QLocale().toString(value, 'g', 7);
}

SeriesChart::SeriesChart(int digitsOfAxis)
    : PlotWidget(Qt::Horizontal)
    , m_graph(canvas()->addGraph())
{
    setMinimumHeight(3 * fontMetrics().height());
    labelWithTime();
    // Fixed margins keep charts that stand above each other in line.
    canvas()->axisRect()->setAutoMargins(QCP::msBottom);
    canvas()->axisRect()->setMinimumMargins({});
    canvas()->axisRect()->setMargins({digitsOfAxis * fontMetrics().horizontalAdvance('0'), 6, 20, 0});
    canvas()->yAxis->setNumberFormat("g");
    canvas()->yAxis->setNumberPrecision(7);
    canvas()->yAxis->setTickLength(0);
    canvas()->yAxis->setBasePen(Qt::NoPen);
    m_graph->setLineStyle(QCPGraph::lsStepLeft); // nothing is known of the value between two packets
    m_graph->setAntialiased(false);
    SeriesChart::recolour();
    connect(this, &PlotWidget::outdated, this, [this] { showSpan(m_span); });
}

void SeriesChart::recolour()
{
    recolourAxes();
    m_graph->setPen(colour(Tone::Accent));
}

double SeriesChart::secondsOf(const Sample& sample) const
{
    return timeAxis().secondsAt(sample.time);
}

void SeriesChart::setSamples(std::vector<Sample> samples, const TimeAxis& axis, bool isCyclic)
{
    m_samples = std::move(samples);
    setTimeAxis(axis);
    QVector<QCPGraphData> points;
    points.reserve(std::ssize(m_samples));
    const double longPause = isCyclic ? 10 * usualSpacing(m_samples) : 0;
    for (const Sample& sample : m_samples) {
        if (longPause > 0 && !points.isEmpty() && secondsOf(sample) - points.last().key > longPause)
            points.append({points.last().key + longPause / 10, qQNaN()});
        points.append({secondsOf(sample), std::clamp(sample.value, -largestDrawn, largestDrawn)});
    }
    m_graph->data()->set(points, true);
}

void SeriesChart::setShowsTimes(bool on)
{
    canvas()->xAxis->setTickLabels(on);
    setMinimumHeight((on ? 4 : 3) * fontMetrics().height());
}

void SeriesChart::setShowsElapsed(bool on)
{
    setTimeAxis({timeAxis().origin, on});
    showSpan(m_span);
}

void SeriesChart::showSpan(TimeSpan span)
{
    m_span = span;
    const double margin = span.length() / 200;
    canvas()->xAxis->setRange(span.from - margin, span.to + margin);

    // These reach one sample beyond each edge, so the lines that come in from there are in view too.
    const auto first = m_graph->data()->findBegin(span.from), end = m_graph->data()->findEnd(span.to);
    double lowest = qQNaN(), highest = qQNaN(); // fmin and fmax pass over the breaks
    for (auto point = first; point != end; ++point) {
        lowest = std::fmin(lowest, point->value);
        highest = std::fmax(highest, point->value);
    }
    if (lowest <= highest) {
        const double room =
            highest > lowest ? (highest - lowest) / 10 : std::max(1.0, std::abs(highest) / 100);
        canvas()->yAxis->setRange(lowest - room, highest + room);
    }
    canvas()->yAxis->ticker()->setTickCount(std::clamp(height() / fontMetrics().height() / 3, 2, 6));
    const bool isSparse = end - first < width() / 6;
    m_graph->setScatterStyle(
        QCPScatterStyle(isSparse ? QCPScatterStyle::ssDisc : QCPScatterStyle::ssNone, 4));
    canvas()->replot(QCustomPlot::rpQueuedReplot);
}

// On the screen and not only in time, so that a click on a spike finds the spike.
const Sample* SeriesChart::nearestTo(QPoint point) const
{
    const auto nearest = std::ranges::min_element(m_samples, {}, [&](const Sample& sample) {
        constexpr double timeWeight = 4;
        const QPointF away = m_graph->coordsToPixels(secondsOf(sample), sample.value) - point;
        return timeWeight * std::abs(away.x()) + std::abs(away.y());
    });
    return nearest == m_samples.end() ? nullptr : &*nearest;
}

void SeriesChart::pickAt(QPoint point)
{
    if (const Sample* sample = nearestTo(point))
        Q_EMIT recordPicked(sample->record);
}

QString SeriesChart::describeAt(QPoint point) const
{
    const Sample* sample = nearestTo(point);
    if (!sample)
        return {};
    return Tr::tr("%1 at %2, in packet %3")
        .arg(valueText(sample->value), timeAxis().momentText(sample->time), QString::number(sample->record));
}

} // namespace arcscope::gui
