#include "app/gui/timeline/period_bar.h"

#include "app/gui/session/document_manager.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/badge.h"
#include "core/base/tr.h"

#include <QAction>
#include <QBoxLayout>
#include <QToolButton>

namespace arcscope::gui {

PeriodBar::PeriodBar(Session& session)
    : m_session(session)
    , m_badge(new Badge)
    , m_clear(new QToolButton)
{
    QAction* clear = addAction(icon("close"), Tr::tr("Clear the &Period"), Qt::CTRL | Qt::Key_0,
                               &session.period(), &PeriodSelection::clear);
    clear->setIconText(Tr::tr("Clear Period"));
    clear->setToolTip(Tr::tr("Show the whole trace again (Ctrl+0)"));
    m_clear->setDefaultAction(clear);

    m_clear->setAutoRaise(true);
    m_badge->setObjectName("period");
    m_badge->setToolTip(Tr::tr("Every view, the report and the exports cover only this period"));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    setAutoFillBackground(true); // the tab widget draws a piece of its base line under a corner widget
    row->addWidget(m_badge);
    row->addWidget(m_clear);

    connect(&session.period(), &PeriodSelection::changed, this, &PeriodBar::refresh);
    connect(&session.documents(), &DocumentManager::replaced, this, &PeriodBar::refresh);
    refresh();
}

void PeriodBar::refresh()
{
    const bool isSelected = !m_session.period().isWhole();
    if (isSelected)
        m_badge->present(Tr::tr("Period: %1").arg(m_session.period().description()), "filter", Tone::Accent);
    m_badge->setVisible(isSelected);
    m_clear->setVisible(isSelected);
    m_clear->defaultAction()->setEnabled(isSelected);
}

} // namespace arcscope::gui
