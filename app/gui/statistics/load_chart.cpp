#include "app/gui/statistics/load_chart.h"

#include "app/gui/session/chart_settings.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/overview.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QBoxLayout>

namespace arcscope::gui {

LoadChart::LoadChart(Session& session)
    : m_session(session)
    , m_caption(makeLabel({}))
    , m_plot(new TimelinePlot)
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_plot->setAccessibleName(Tr::tr("The counted packets over time"));
    m_caption->setContentsMargins(12, 6, 6, 0);
    m_caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 6);
    column->addWidget(m_caption);
    column->addWidget(m_plot, 1);

    connect(&session.charts(), &ChartSettings::changed, this, &LoadChart::redraw);
    connect(m_plot, &TimelinePlot::outdated, this, &LoadChart::redraw);
    connect(m_plot, &TimelinePlot::recordPicked, &session.navigation(), &Navigation::showRecord);
    connect(m_plot, &TimelinePlot::zoomRequested, this, [this](std::optional<TimeSpan> span) {
        m_zoom = zoomWithin(m_whole, span, 0.02);
        redraw();
    });
}

void LoadChart::present(std::shared_ptr<const measure::TimeBuckets> buckets, bool showsLoad)
{
    m_buckets = std::move(buckets);
    m_showsLoad = showsLoad;
    if (!m_buckets || !m_session.documents().current())
        return m_zoom.reset();
    m_whole = spanOf(m_session.documents().current()->snapshot(), m_session.period().current());
    redraw();
}

void LoadChart::redraw()
{
    const Document* document = m_session.documents().current();
    if (!document || !m_buckets)
        return;
    TimelinePicture picture{.span = m_zoom.value_or(m_whole),
                            .axis = {document->snapshot().firstTime, m_session.charts().showsElapsed()},
                            .gaps = m_session.overview().gaps(),
                            .showsLoad = m_showsLoad};
    picture.series = m_buckets->series(picture.axis.timeAt(picture.span.from),
                                       picture.axis.timeAt(picture.span.to), m_plot->maxBars());
    m_plot->draw(picture);
    m_caption->setText(dotted(
        {m_showsLoad ? Tr::tr("Line load") : Tr::tr("Packets per second"),
         Tr::tr("%1 per bar · drag to zoom, click to see the packets").arg(describe(picture.series.width))}));
}

} // namespace arcscope::gui
