#include "app/gui/window/status_line.h"

#include "app/gui/session/active_probe.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/overview.h"
#include "app/gui/session/saver.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/icon_label.h"
#include "app/gui/widgets/text.h"
#include "core/base/printable.h"
#include "core/base/tr.h"

#include <QDir>
#include <QProgressBar>
#include <QToolButton>

namespace arcscope::gui {

namespace {

// The totals lag behind a capture, which knows of its own gaps at once.
std::uint64_t possibleLosses(const Session& session)
{
    return std::max<std::uint64_t>(session.overview().timeline().meter().losses().places,
                                   session.capture().gaps());
}

// An adapter can drop packets in silence, so nothing here ever says that none were lost.
QString describeLoss(const Session& session)
{
    if (session.capture().isWithoutAdapter())
        return Tr::tr("packets are being missed");
    const measure::Meter& meter = session.overview().timeline().meter();
    const measure::Losses& losses = meter.losses();
    QString places = Tr::tr("%Ln possible loss(es)", nullptr, possibleLosses(session));
    if (losses.packets > 0)
        places = Tr::tr("%1 (at least %2)").arg(places, packetCount(losses.packets));
    if (losses.deafSpells.count() == 0)
        return possibleLosses(session) > 0 ? places : Tr::tr("no known loss");
    const QString deaf = Tr::tr("packets may be missing (adapter deaf %1 % of the time)")
                             .arg(losses.deafSpells.percentOf(meter.observation().observed()), 0, 'f', 2);
    return dotted({possibleLosses(session) > 0 ? places : QString(), deaf});
}

// Over the last ten seconds of a capture, and over the whole of a file. A trigger keeps too little to tell.
QString describeLoad(const Session& session)
{
    const measure::Timeline& timeline = session.overview().timeline();
    const bool isLive = session.capture().isRunning();
    if (timeline.totals().triggered || (isLive && session.capture().runningPlan()->trigger))
        return {};
    // What the timeline has not read yet is no quiet line.
    const Timestamp now = session.overview().isUpToDate() ? session.documents().endTime()
                                                          : timeline.meter().observation().end();
    const std::optional<double> percent =
        isLive ? timeline.recentLoadPercent(now, 10s) : timeline.meter().loadPercent();
    if (!percent)
        return {};
    return (isLive ? Tr::tr("load %1 %") : Tr::tr("mean load %1 %"))
        .arg(*percent, 0, 'f', *percent < 9.95 ? 1 : 0);
}

QString describeTotals(const Session& session)
{
    const Document* document = session.documents().current();
    if (!document || document->snapshot().empty())
        return {};
    const measure::Timeline::Totals& totals = session.overview().timeline().totals();
    const QString packets = packetCount(document->snapshot().packets);
    const QString senders = Tr::tr("%Ln sender(s)", nullptr, totals.senders.size());
    // The totals include the files that rotation has removed.
    const trace::Snapshot& snapshot = document->snapshot();
    const Timestamp start = snapshot.firstRow > 0 ? snapshot.firstTime : snapshot.earliest;
    const QString length = describe(timeBetween(start, session.documents().endTime()));

    // Other programs record neither losses nor reconfigurations, so their absence says nothing.
    if (!document->provenance())
        return dotted({packets, possibleLosses(session) > 0 ? describeLoss(session) : QString(), senders,
                       describeLoad(session), length});

    // As Health counts them, so that a power cycle is one.
    const Diagnostician& diagnostician = session.wholeTraceDiagnostician();
    const QString reconfigurations =
        Tr::tr("%Ln reconfiguration(s)", nullptr, diagnostician.diagnosis()->reconfigurations);
    const bool isCounted = !diagnostician.percentRead() && !diagnostician.hasFailed();
    return dotted({packets, describeLoss(session), senders, describeLoad(session),
                   isCounted ? Tr::tr("%1 in %2").arg(reconfigurations, length) : length});
}

QString describeRecording(const Session& session, const QString& name)
{
    const recording::Plan& plan = *session.capture().runningPlan();
    const recording::Progress& progress = session.capture().recordingProgress();
    const QString part =
        plan.rotation.isOn() ? Tr::tr("file %1").arg(groupedNumber(progress.files)) : QString();
    if (!plan.trigger)
        return dotted({Tr::tr("Recording to %1").arg(name), part});
    return dotted({progress.keeping ? Tr::tr("Triggered") : Tr::tr("Armed"),
                   Tr::tr("%Ln trigger(s)", nullptr, progress.triggers), name, part});
}

} // namespace

StatusLine::StatusLine(Session& session)
    : m_session(session)
    , m_lossSign(new IconLabel(16, icon("mark-loss", Tone::Error)))
    , m_totals(makeLabel({}))
    , m_work(makeLabel({}, TextStyle::Muted))
    , m_progress(new QProgressBar)
    , m_cancel(new QToolButton)
{
    setSizeGripEnabled(false);
    setContentsMargins(8, 0, 8, 0);
    m_totals->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_totals->setToolTip(Tr::tr(
        "Only nodes that sent a packet are counted. Reconfigurations that the adapter caused are not "
        "counted. Off the ring, the adapter cannot receive for short moments. It cannot report every loss."));
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(140, 8);
    m_cancel->setText(Tr::tr("Cancel"));
    m_cancel->setAutoRaise(true);
    setMinimumHeight(m_cancel->sizeHint().height() + 6);
    connect(m_cancel, &QToolButton::clicked, this, [this] {
        m_session.saver().progress() ? m_session.saver().cancel() : m_session.documents().stopReading();
    });

    addWidget(m_lossSign);
    addWidget(m_totals, 1);
    addPermanentWidget(m_work);
    addPermanentWidget(m_progress);
    addPermanentWidget(m_cancel);

    connect(&session.documents(), &DocumentManager::replaced, this, &StatusLine::refresh);
    connect(&session.documents(), &DocumentManager::changed, this, &StatusLine::refresh);
    connect(&session.capture(), &CaptureController::changed, this, &StatusLine::refresh);
    connect(&session.saver(), &Saver::changed, this, &StatusLine::refresh);
    connect(&session.overview(), &Overview::changed, this, &StatusLine::refresh);
    connect(&session.wholeTraceDiagnostician(), &Diagnostician::changed, this, &StatusLine::refresh);
    connect(&session.probe(), &ActiveProbe::changed, this, &StatusLine::showWork);
    auto* clock = new QTimer(this); // time passes on a quiet line too
    connect(clock, &QTimer::timeout, this, &StatusLine::refresh);
    clock->start(500ms);
    refresh();
}

QString StatusLine::totals() const
{
    return m_totals->text();
}

void StatusLine::refresh()
{
    m_totals->setText(describeTotals(m_session));
    m_lossSign->setVisible(possibleLosses(m_session) > 0);
    showWork();
}

void StatusLine::showWork()
{
    const Document* document = m_session.documents().current();
    std::optional<double> progress = m_session.saver().progress();
    QString work;
    bool canCancel = true;
    if (progress) {
        work = Tr::tr("Saving");
    } else if (document && !m_session.capture().isRunning()
               && document->snapshot().state == trace::Snapshot::State::Loading) {
        progress = document->snapshot().progress;
        work = Tr::tr("Reading");
    } else if (m_session.probe().isRunning()) {
        progress = m_session.probe().progress().share();
        work = m_session.probe().progressText();
        canCancel = false;
    } else if (document) {
        const QString name = printable(QFileInfo(document->path()).fileName());
        work = m_session.capture().isRunning() ? describeRecording(m_session, name) : name;
    }
    m_work->setText(fontMetrics().elidedText(work, Qt::ElideMiddle, std::max(width() / 3, 200)));
    m_work->setToolTip(document ? plainToolTip(QDir::toNativeSeparators(document->path())) : QString());
    m_progress->setValue(qRound(100 * progress.value_or(0)));
    m_progress->setVisible(progress.has_value());
    m_cancel->setVisible(progress && canCancel);
}

} // namespace arcscope::gui
