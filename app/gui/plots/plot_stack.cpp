#include "app/gui/plots/plot_stack.h"

#include "app/gui/plots/series_chart.h"
#include "app/gui/session/chart_settings.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"
#include "app/gui/statistics/view_subscription.h"
#include "app/gui/theme/icons.h"
#include "app/gui/timeline/timeline_plot.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QBoxLayout>
#include <QToolButton>

#include <ranges>

namespace arcscope::gui {

using statistics::Sample;
using statistics::Series;

namespace {

bool isCyclic(const statistics::Probe& probe)
{
    const auto* field = std::get_if<statistics::FieldProbe>(&probe);
    return field ? field->field.signal() != nullptr : std::holds_alternative<statistics::BytesProbe>(probe);
}

} // namespace

class PlotStack::Sampler : public FilteredConsumer {
public:
    explicit Sampler(PlotStack* stack)
        : FilteredConsumer(stack->m_session, {.fields = fieldsOf(stack->m_lanes)}, stack->filtering())
        , m_stack(stack)
    {
        for (const Lane& lane : stack->m_lanes)
            m_series.emplace_back(lane.probe);
    }

    Delivery report() override
    {
        std::vector<Samples> results;
        for (const Series& series : m_series) {
            results.push_back({series.samples(), series.count(), series.groupSize(), series.leftOut()});
            std::ranges::stable_sort(results.back().kept, {}, &Sample::time);
        }
        return [stack = m_stack, results = std::move(results)] { stack->present(results); };
    }

private:
    static decode::FieldSet fieldsOf(const std::vector<Lane>& lanes)
    {
        decode::FieldSet fields;
        for (const Lane& lane : lanes)
            fields |= Series(lane.probe).wanted();
        return fields;
    }

    void count(const FollowedRecord& followed) override
    {
        for (Series& series : m_series)
            series.add(followed.record, followed.context);
    }

    PlotStack* m_stack;
    std::deque<Series> m_series;
};

PlotStack::PlotStack(Session& session, Use use)
    : m_session(session)
    , m_use(use)
    , m_subscription(new ViewSubscription(
          session, *this, [this] { return m_lanes.empty() ? nullptr : std::make_unique<Sampler>(this); },
          ViewSubscription::WhenHidden::Rest, filtering()))
    , m_column(new QVBoxLayout(this))
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_column->setContentsMargins({});
    m_column->setSpacing(0);
    hide();
    connect(&session.documents(), &DocumentManager::replaced, this, [this] { m_zoom.reset(); });
    connect(&session.charts(), &ChartSettings::changed, this, [this] {
        for (const Lane& lane : m_lanes)
            lane.chart->setShowsElapsed(m_session.charts().showsElapsed());
    });
    connect(m_subscription, &ViewSubscription::restarted, this,
            [this] { present(std::vector<Samples>(m_lanes.size())); });
}

bool PlotStack::add(const statistics::Probe& probe)
{
    const QString title = printable(statistics::titleOf(probe));
    if (std::ranges::any_of(m_lanes, [&](const Lane& lane) { return lane.chart->accessibleName() == title; }))
        return false;
    if (m_lanes.size() == maxPlots) {
        m_session.notices().post(
            {Tone::Accent, Tr::tr("There is room for %1 plots. Close one first.").arg(maxPlots)});
        return false;
    }
    addLane(probe);
    m_subscription->restart();
    return true;
}

std::vector<statistics::Probe> PlotStack::probes() const
{
    std::vector<statistics::Probe> all;
    std::ranges::transform(m_lanes, std::back_inserter(all), &Lane::probe);
    return all;
}

void PlotStack::showOnly(const std::vector<statistics::Probe>& probes)
{
    while (!m_lanes.empty())
        remove(m_lanes.back().whole);
    for (const statistics::Probe& probe : probes | std::views::take(maxPlots))
        addLane(probe);
    m_zoom.reset();
    m_subscription->restart();
}

void PlotStack::addLane(const statistics::Probe& probe)
{
    const QString title = printable(statistics::titleOf(probe));
    const Lane lane{probe, new QWidget, makeLabel({}, TextStyle::Muted),
                    new SeriesChart(m_use == Use::Collection ? 13 : 8)};
    lane.chart->setAccessibleName(title);
    lane.summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* close = new QToolButton;
    close->setIcon(icon("close"));
    close->setAutoRaise(true);
    close->setAccessibleName(Tr::tr("Close the plot of %1").arg(title));
    close->setToolTip(Tr::tr("Close this plot"));
    close->setFixedHeight(fontMetrics().height() + 4);
    auto* caption = new QHBoxLayout;
    caption->setContentsMargins(12, 0, 6, 0);
    caption->setSpacing(12);
    const auto* trend = std::get_if<points::TrendSource>(&probe);
    if (!trend || !trend->object) // a point's own title stands above the plot already
        caption->addWidget(makeLabel(
            fontMetrics().elidedText(title, Qt::ElideRight, (trend ? 14 : 40) * fontMetrics().height())));
    caption->addWidget(lane.summary, 1);
    caption->addWidget(close);
    auto* parts = new QVBoxLayout(lane.whole);
    parts->setContentsMargins({});
    parts->setSpacing(0);
    parts->addLayout(caption);
    parts->addWidget(lane.chart, 1);
    m_column->addWidget(lane.whole, 1);
    close->setVisible(m_use == Use::Collection);

    connect(close, &QToolButton::clicked, this, [this, probe, whole = lane.whole] {
        remove(whole);
        Q_EMIT closed(probe);
    });
    connect(lane.chart, &SeriesChart::zoomRequested, this, &PlotStack::zoomTo);
    connect(lane.chart, &SeriesChart::recordPicked, &m_session.navigation(), &Navigation::showRecord);
    m_lanes.push_back(lane);
    show();
}

void PlotStack::remove(QWidget* lane)
{
    std::erase_if(m_lanes, [lane](const Lane& each) { return each.whole == lane; });
    lane->hide();
    lane->deleteLater();
    setVisible(!m_lanes.empty());
    m_subscription->restart();
}

QString PlotStack::summaryOf(const Samples& samples) const
{
    QString failed =
        samples.leftOut > 0 ? Tr::tr("%Ln failed or not a number", nullptr, samples.leftOut) : QString();
    if (samples.kept.empty() && !failed.isEmpty())
        return failed;
    if (samples.kept.empty() && m_use == Use::OnePoint)
        return Tr::tr("Nothing in the selected period");
    if (samples.kept.empty())
        return Tr::tr("No packet has this value. Check the filter, and the offset or the field.");
    const auto [lowest, highest] = std::ranges::minmax(samples.kept, {}, &Sample::value);
    return dotted({Tr::tr("%Ln value(s)", nullptr, samples.count), failed,
                   Tr::tr("from %1 to %2").arg(valueText(lowest.value), valueText(highest.value)),
                   samples.groupSize > 1
                       ? Tr::tr("the lowest and highest of every %1 are drawn").arg(samples.groupSize)
                       : QString()});
}

void PlotStack::present(const std::vector<Samples>& results)
{
    const trace::Snapshot snapshot =
        m_session.documents().current() ? m_session.documents().current()->snapshot() : trace::Snapshot();
    for (std::size_t i = 0; i < m_lanes.size(); ++i) {
        const bool isEarly =
            results[i].kept.empty() && (!m_subscription->hasReported() || m_subscription->percentRead());
        m_lanes[i].summary->setText(isEarly ? Tr::tr("Reading the trace") : summaryOf(results[i]));
        m_lanes[i].summary->setToolTip(m_lanes[i].summary->text());
        m_lanes[i].chart->setSamples(results[i].kept, {snapshot.firstTime, m_session.charts().showsElapsed()},
                                     isCyclic(m_lanes[i].probe));
        m_lanes[i].chart->setShowsTimes(i + 1 == m_lanes.size());
    }
    m_whole = spanOf(snapshot, m_session.period().current());

    // A trend log's records are older than the packet that brought them.
    const TimeAxis axis{snapshot.firstTime};
    std::optional<TimeSpan> logged;
    for (std::size_t i = 0; i < m_lanes.size(); ++i) {
        const auto* trend = std::get_if<points::TrendSource>(&m_lanes[i].probe);
        if (!trend || trend->logs.empty() || results[i].kept.empty())
            continue;
        const TimeSpan own{axis.secondsAt(results[i].kept.front().time),
                           axis.secondsAt(results[i].kept.back().time)};
        logged = {std::min(own.from, logged.value_or(own).from),
                  std::max({own.to, own.from + 1, logged.value_or(own).to})};
    }
    m_whole = logged.value_or(m_whole);
    zoomTo(m_zoom);
}

void PlotStack::zoomTo(std::optional<TimeSpan> span)
{
    m_zoom = zoomWithin(m_whole, span, 0.001);
    for (const Lane& lane : m_lanes)
        lane.chart->showSpan(m_zoom.value_or(m_whole));
}

} // namespace arcscope::gui
