#include "app/gui/timeline/timeline.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/chart_settings.h"
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/markers.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/overview.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "app/gui/timeline/marker_dialog.h"
#include "app/gui/timeline/timeline_plot.h"
#include "app/gui/widgets/icon_label.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include "core/base/printable.h"
#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>

namespace arcscope::gui {

namespace {

constexpr double minSpan = 0.02; // seconds

} // namespace

Timeline::Timeline(Session& session)
    : m_session(session)
    , m_plot(new TimelinePlot)
    , m_title(makeLabel({}))
    , m_hint(makeLabel({}, TextStyle::Muted))
    , m_rate(new QComboBox)
    , m_rateSetting(makeRateSetting())
    , m_elapsed(addAction(Tr::tr("&Elapsed Time on Charts")))
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);

    auto* strip = new QVBoxLayout(this);
    strip->setContentsMargins(0, 2, 0, 0);
    strip->setSpacing(0);
    strip->addLayout(makeCaption());
    strip->addWidget(m_plot, 1);

    m_elapsed->setCheckable(true);
    m_elapsed->setChecked(session.charts().showsElapsed());
    connect(m_elapsed, &QAction::toggled, &session.charts(), &ChartSettings::setShowsElapsed);
    m_plot->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_plot, &QWidget::customContextMenuRequested, this, &Timeline::offerMenu);
    connect(m_plot, &TimelinePlot::addedMarkerPicked, &session.markers(), &Markers::askToEdit);
    connect(&session.markers(), &Markers::editorRequested, this,
            [this](const AddedMarker& marker) { MarkerDialog::present(m_session, marker, window()); });

    m_redrawTimer.setSingleShot(true);
    m_redrawTimer.setInterval(100ms);
    connect(&m_redrawTimer, &QTimer::timeout, this, &Timeline::redraw);
    connect(&session.documents(), &DocumentManager::replaced, this, &Timeline::redraw);
    connect(&session.period(), &PeriodSelection::changed, this, &Timeline::redraw);
    connect(&session.overview(), &Overview::changed, this, &Timeline::redraw);
    connect(&session.charts(), &ChartSettings::changed, this, &Timeline::redraw);
    connect(&session.markers(), &Markers::changed, this, &Timeline::redraw);
    connect(&session.documents(), &DocumentManager::changed, this, &Timeline::requestRedraw);
    connect(&session.capture(), &CaptureController::changed, this, &Timeline::requestRedraw);
    connect(&session.navigation(), &Navigation::focusTimeChanged, this, &Timeline::requestRedraw);
    connect(&session.wholeTraceDiagnostician(), &Diagnostician::changed, this, &Timeline::requestRedraw);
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
    caption->addWidget(m_rateSetting);
    caption->addStrut(m_rate->sizeHint().height()); // the plot stays where it is when the setting appears
    return caption;
}

QWidget* Timeline::makeRateSetting()
{
    const QString label = Tr::tr("Data rate (for the load)");
    m_rate->setAccessibleName(label);
    m_rate->setToolTip(Tr::tr("This trace does not state its data rate. The one chosen here holds for the "
                              "timeline, the statistics and the diagnosis."));
    m_rate->addItem(Tr::tr("Not known"), 0);
    for (const arcnet::DataRate rate : arcnet::allDataRates)
        m_rate->addItem(arcnet::describe(rate), bitsPerSecond(rate));
    connect(m_rate, &QComboBox::currentIndexChanged, this,
            [this] { m_session.decoding().setGivenRate(arcnet::dataRateOf(m_rate->currentData().toInt())); });
    connect(&m_session.overview(), &Overview::changed, this, &Timeline::showRateSetting);

    auto* setting = new QWidget(this);
    auto* parts = new QHBoxLayout(setting);
    parts->setContentsMargins({});
    parts->addWidget(makeLabel(label));
    parts->addWidget(m_rate);
    setting->hide();
    return setting;
}

void Timeline::showRateSetting()
{
    const measure::Meter& meter = m_session.overview().timeline().meter();
    const std::optional<arcnet::DataRate> given = m_session.decoding().givenRate();
    m_rate->setCurrentIndex(given ? m_rate->findData(bitsPerSecond(*given)) : 0);
    m_rateSetting->setVisible(given || (meter.total().packets > 0 && !meter.rate()));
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

TimeSpan Timeline::shownSpan() const
{
    TimeSpan span = wholeSpan();
    const measure::Period& period = m_session.period().current();
    if (period.from != Timestamp::min())
        span.from = toSeconds(period.from - m_session.documents().current()->snapshot().firstTime);
    if (period.to != Timestamp::max())
        span.to = toSeconds(period.to - m_session.documents().current()->snapshot().firstTime);
    return {span.from, std::max(span.to, span.from + minSpan)};
}

void Timeline::zoomTo(std::optional<TimeSpan> span)
{
    const Document* document = m_session.documents().current();
    const TimeSpan whole = wholeSpan();
    const std::optional<TimeSpan> zoom = zoomWithin(whole, span, minSpan);
    if (!zoom || !document || document->snapshot().empty())
        return m_session.period().clear();

    // At the right edge it has no end, so that it holds the last record, and those that a capture adds.
    const TimeAxis axis{.origin = document->snapshot().firstTime};
    const bool reachesEnd = zoom->to > whole.to - minSpan / 100;
    m_session.period().set({axis.timeAt(zoom->from), reachesEnd ? Timestamp::max() : axis.timeAt(zoom->to)});
}

// As round a time as a pixel allows.
Timestamp Timeline::timeAt(QPoint place) const
{
    const TimeAxis& axis = m_plot->timeAxis();
    const TimeSpan span = m_plot->shownSpan();
    const Duration step =
        roundStep(timeBetween(axis.timeAt(span.from), axis.timeAt(span.to)), m_plot->width());
    return roundDown(laterBy(axis.timeAt(std::clamp(m_plot->keyAt(place), span.from, span.to)), step / 2),
                     step);
}

void Timeline::offerMenu(QPoint place)
{
    Markers* markers = &m_session.markers();
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const std::optional<qint64> number = m_plot->addedMarkerAt(place.x())) {
        menu->addAction(Tr::tr("E&dit the Marker…"), markers, [=] { markers->askToEdit(*number); });
        menu->addAction(Tr::tr("&Remove the Marker"), markers, [=] { markers->remove(*number); });
    } else if (const std::vector<AddedMarker> all = markers->editable(); markers->canAdd() && !all.empty()) {
        constexpr std::size_t maxListed = 30;
        QMenu* list = menu->addMenu(Tr::tr("E&dit a Marker"));
        for (const AddedMarker& marker : std::span(all).last(std::min(all.size(), maxListed))) {
            const QString words = fontMetrics().elidedText(marker.text, Qt::ElideRight, width() / 3);
            list->addAction(plainMenuText(dotted({dateText(marker.time), words})), markers,
                            [=] { markers->askToEdit(marker.number); });
        }
    }
    menu->addAction(icon("mark-note", Tone::Emulated), Tr::tr("Add a &Marker Here…"), markers,
                    [markers, time = timeAt(place)] { markers->askToAddAt(time); })
        ->setEnabled(markers->canAdd());
    menu->addSeparator();
    menu->addAction(Tr::tr("Show the &Whole Trace"), &m_session.period(), &PeriodSelection::clear)
        ->setEnabled(!m_session.period().isWhole());
    menu->addAction(m_elapsed);
    menu->popup(m_plot->mapToGlobal(place));
}

// The added markers are shown at once, without waiting for the trace to be analysed again.
std::vector<TimelineNote> Timeline::notes() const
{
    std::vector<TimelineNote> notes;
    std::vector<AddedMarker> added = m_session.markers().added();
    std::erase_if(added, std::mem_fn(&AddedMarker::rewords));
    for (const analysis::Marker& marker : m_session.wholeTraceDiagnostician().diagnosis()->markers) {
        const auto isSame = [&](const AddedMarker& other) {
            return other.number == marker.number && other.time == marker.moment.time;
        };
        if (std::ranges::none_of(added, isSame))
            notes.push_back({marker.moment.time, printable(marker.text)});
    }
    for (const AddedMarker& marker : added)
        notes.push_back({marker.time, printable(marker.text), marker.number});
    std::ranges::stable_sort(notes, {}, &TimelineNote::time);
    return notes;
}

void Timeline::requestRedraw()
{
    if (!m_redrawTimer.isActive())
        m_redrawTimer.start();
}

void Timeline::redraw()
{
    TimelinePicture picture{.span = shownSpan(),
                            .axis = {.showsElapsed = true}}; // until a record gives the time
    const measure::Timeline& timeline = m_session.overview().timeline();
    const Document* document = m_session.documents().current();
    if (document && !document->snapshot().empty()) {
        picture.axis = {document->snapshot().firstTime, m_session.charts().showsElapsed()};
        picture.series = timeline.buckets().series(picture.axis.timeAt(picture.span.from),
                                                   picture.axis.timeAt(picture.span.to), m_plot->maxBars());
        picture.showsLoad = timeline.meter().rate().has_value();
        picture.gaps = m_session.overview().gaps();
        picture.notes = notes();
        picture.focus = m_session.navigation().focusTime();
    }
    m_plot->draw(picture);

    m_title->setText(picture.showsLoad ? Tr::tr("Line load") : Tr::tr("Packets per second"));
    m_title->setToolTip(
        m_session.documents().capabilities().seesFrames
            ? Tr::tr("Calculated from the packets' lengths. The Line view shows the other frames.")
            : picture.showsLoad
            ? Tr::tr("Calculated from the packets' lengths. Tokens and retries cannot be seen.")
            : Tr::tr("The load is not known without the data rate."));
    const bool drawn = !picture.series.buckets.empty();
    m_hint->setText(
        dotted({drawn ? Tr::tr("%1 per bar · drag to select a period, click to see the packets")
                            .arg(describe(picture.series.width))
                      : QString(),
                m_session.markers().canAdd() ? Tr::tr("right-click to add a marker") : QString()}));
    measure::Bucket marked = timeline.totals().sum;
    marked.markers += picture.notes.empty() ? 0 : 1;
    for (int kind = 0; const MarkStyle& mark : markStyles())
        m_legend[kind++]->setVisible(marked.*mark.count > 0);

    if (m_session.capture().isRunning())
        requestRedraw(); // time passes on a quiet line too
}

} // namespace arcscope::gui
