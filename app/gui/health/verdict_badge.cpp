#include "app/gui/health/verdict_badge.h"

#include "app/gui/diagnosis/painter_canvas.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

namespace arcscope::gui {

VerdictBadge::VerdictBadge(Session& session)
    : m_session(session)
{
    setObjectName("verdict");
    setCursor(Qt::PointingHandCursor);
    hide();
    connect(&session.diagnostician(), &Diagnostician::changed, this, &VerdictBadge::refresh);
    connect(&session.capture(), &CaptureController::changed, this, &VerdictBadge::refresh);
}

void VerdictBadge::refresh()
{
    const Diagnostician& diagnostician = m_session.diagnostician();
    const analysis::Diagnosis& diagnosis = *diagnostician.diagnosis();
    setVisible(diagnostician.hasRecords());
    if (diagnostician.hasVerdict()) {
        const Tone tone = toneOf(inkOf(diagnosis.verdict));
        present(describe(diagnosis.verdict), signNameOf(tone), tone);
    } else {
        present(Tr::tr("No verdict yet"), "waiting", Tone::Muted);
    }
    setToolTip(diagnostician.hasVerdict() ? plainToolTip(diagnosis.headline()) : QString());
}

void VerdictBadge::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    m_session.navigation().showHealth();
}

} // namespace arcscope::gui
