#include "app/gui/timeline/timeline.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "app/gui/timeline/timeline_plot.h"
#include "app/gui/widgets/icon_label.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QAction>
#include <QBoxLayout>
#include <QToolButton>

namespace arcscope::gui {

Timeline::Timeline(Session& session)
    : m_session(session)
    , m_plot(new TimelinePlot)
    , m_title(makeLabel({}))
    , m_hint(makeLabel({}, TextStyle::Muted))
    , m_showAll(new QToolButton)
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);

    QAction* showAll = addAction(icon("fit"), Tr::tr("Show &Whole Timeline"), Qt::CTRL | Qt::Key_0, this,
                                 [this] { zoomTo({}); });
    showAll->setIconText(Tr::tr("Show All"));
    m_showAll->setDefaultAction(showAll);
    m_showAll->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_showAll->setAutoRaise(true);

    auto* strip = new QVBoxLayout(this);
    strip->setContentsMargins(0, 2, 0, 0);
    strip->setSpacing(0);
    strip->addLayout(makeCaption());
    strip->addWidget(m_plot, 1);

    m_redrawTimer.setSingleShot(true);
    m_redrawTimer.setInterval(100ms);
    connect(&m_redrawTimer, &QTimer::timeout, this, &Timeline::redraw);
    connect(&session.documents(), &DocumentManager::replaced, this, [this] { zoomTo({}); });
    connect(&session.documents(), &DocumentManager::changed, this, &Timeline::requestRedraw);
    connect(&session.capture(), &CaptureController::changed, this, &Timeline::requestRedraw);
    connect(&session.navigation(), &Navigation::focusTimeChanged, this, &Timeline::requestRedraw);
    connect(&session.diagnostician(), &Diagnostician::changed, this, &Timeline::requestRedraw);
    connect(m_plot, &TimelinePlot::outdated, this, &Timeline::requestRedraw);
    connect(m_plot, &TimelinePlot::zoomRequested, this, &Timeline::zoomTo);
    connect(m_plot, &TimelinePlot::recordPicked, &session.navigation(), &Navigation::showRecord);
    redraw();
}

QLayout* Timeline::makeCaption()
{
    auto* caption = new QHBoxLayout;
    caption->setContentsMargins(12, 0, 6, 0);
    caption->setSpacing(4);
    caption->addWidget(m_title);
    caption->addSpacing(8);
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    caption->addWidget(m_hint, 1);
    for (const MarkStyle& mark : markStyles()) {
        auto* key = new QWidget;
        auto* parts = new QHBoxLayout(key);
        parts->setContentsMargins(0, 0, 10, 0);
        parts->setSpacing(4);
        parts->addWidget(new IconLabel(markSide, icon(mark.iconName, mark.tone)));
        parts->addWidget(makeLabel(mark.name, TextStyle::Muted));
        caption->addWidget(key);
        m_legend << key;
    }
    caption->addWidget(m_showAll);
    return caption;
}

TimeSpan Timeline::wholeSpan() const
{
    // A young capture grows into a fixed axis, and does not stretch at every redraw.
    const double shortest = m_session.capture().isRunning() ? 30 : 0.1;
    const Document* document = m_session.documents().current();
    if (!document || document->snapshot().empty())
        return {0, 30};
    const trace::Snapshot& snapshot = document->snapshot();
    const double from = toSeconds(snapshot.earliest - snapshot.firstTime);
    return {from, std::max(from + shortest, toSeconds(m_session.documents().endTime() - snapshot.firstTime))};
}

void Timeline::zoomTo(std::optional<TimeSpan> span)
{
    m_zoom = zoomWithin(wholeSpan(), span, 0.02);
    redraw();
}

void Timeline::requestRedraw()
{
    if (!m_redrawTimer.isActive())
        m_redrawTimer.start();
}

void Timeline::redraw()
{
    TimelinePicture picture{.span = shownSpan()};
    const Document* document = m_session.documents().current();
    if (document && !document->snapshot().empty()) {
        picture.origin = document->snapshot().firstTime;
        picture.series = document->overview().series(picture.timeAt(picture.span.from),
                                                     picture.timeAt(picture.span.to), m_plot->width() / 5);
        picture.showsLoad = document->totals().rate.has_value();
        picture.gaps = document->overview().gaps();
        if (const auto since = document->totals().skippingSince)
            picture.gaps.push_back({*since, m_session.documents().endTime()});
        else if (m_session.capture().isWithoutAdapter())
            picture.gaps.push_back({document->snapshot().latest, m_session.documents().endTime()});
        for (const analysis::Marker& marker : m_session.diagnostician().diagnosis()->markers)
            picture.notes.push_back({marker.moment.time, marker.text});
        picture.focus = m_session.navigation().focusTime();
    }
    m_plot->draw(picture);

    m_title->setText(picture.showsLoad ? Tr::tr("Line load") : Tr::tr("Packets a second"));
    m_title->setToolTip(
        picture.showsLoad ? Tr::tr("Worked out from the packets' lengths. Tokens and retries cannot be seen.")
                          : Tr::tr("The load is not known without the data rate."));
    const bool drawn = !picture.series.buckets.empty();
    m_hint->setText(
        drawn ? Tr::tr("%1 a bar · drag to zoom, click for the packets").arg(describe(picture.series.width))
              : QString());
    for (int kind = 0; const MarkStyle& mark : markStyles())
        m_legend[kind++]->setVisible(document && document->totals().sum.*mark.count > 0);
    m_showAll->defaultAction()->setEnabled(m_zoom.has_value());
    if (m_session.capture().isRunning())
        requestRedraw(); // time passes on a quiet line too
}

} // namespace arcscope::gui
