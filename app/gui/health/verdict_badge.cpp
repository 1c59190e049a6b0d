#include "app/gui/health/verdict_badge.h"

#include "app/gui/diagnosis/painter_canvas.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

namespace arcscope::gui {

VerdictBadge::VerdictBadge(Session& session)
    : VerdictBadge(session, session.wholeTraceDiagnostician())
{
}

VerdictBadge::VerdictBadge(Session& session, const Diagnostician& diagnostician)
    : m_session(session)
    , m_diagnostician(diagnostician)
{
    setObjectName("verdict");
    setCursor(Qt::PointingHandCursor);
    hide();
    connect(&diagnostician, &Diagnostician::changed, this, &VerdictBadge::refresh);
    connect(&session.period(), &PeriodSelection::changed, this, &VerdictBadge::refresh);
    connect(&session.capture(), &CaptureController::changed, this, &VerdictBadge::refresh);
}

void VerdictBadge::refresh()
{

    const analysis::Diagnosis& diagnosis = *m_diagnostician.diagnosis();
    setVisible(m_diagnostician.hasRecords());
    if (m_diagnostician.hasVerdict()) {
        const Tone tone = toneOf(inkOf(diagnosis.verdict));
        const QString verdict = describe(diagnosis.verdict);
        const bool ignoresPeriod =
            !m_session.period().isWhole() && diagnosis.recording.meter.period().isWhole();
        present(ignoresPeriod ? Tr::tr("Whole trace: %1").arg(verdict) : verdict, signNameOf(tone), tone);
    } else {
        const bool mayCome = m_diagnostician.percentRead() || m_session.capture().isRunning();
        present(mayCome ? Tr::tr("No verdict yet") : Tr::tr("No verdict"), "waiting", Tone::Muted);
    }
    setToolTip(m_diagnostician.hasVerdict() ? plainToolTip(diagnosis.headline()) : QString());
}

void VerdictBadge::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    m_session.navigation().showHealth();
}

} // namespace arcscope::gui
