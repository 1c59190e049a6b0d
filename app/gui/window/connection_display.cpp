#include "app/gui/window/connection_display.h"

#include "app/gui/health/verdict_badge.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/overview.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/badge.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include "app/gui/widgets/eliding_label.h"
#include "core/base/printable.h"
#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QMenu>
#include <QToolButton>
#include <QWidgetAction>

namespace arcscope::gui {

using source::Mode;
using source::Status;

namespace {

QString describeLine(const Session& session)
{
    if (const std::optional<Status>& status = session.capture().status()) {
        if (session.capture().isStopping())
            return Tr::tr("Stopping");
        if (status->phase == Status::Phase::WaitingForAdapter)
            return Tr::tr("Waiting for the adapter");
        if (status->phase == Status::Phase::Attaching)
            return Tr::tr("Connecting");
        // The badge beside it names the mode.
        const bool onlyListens = status->mode && !status->capabilities.canSend;
        return onlyListens && status->rate ? describe(*status->rate) : describe(*status);
    }
    const Document* document = session.documents().current();
    if (!document || !document->provenance())
        return {};
    const Provenance& recorded = *document->provenance();
    const std::optional<arcnet::DataRate> rate = session.overview().timeline().meter().rate();
    return dotted({Tr::tr("Recorded"), rate ? describe(*rate) : QString(),
                   recorded.mode ? Tr::tr("%1 mode").arg(title(*recorded.mode)) : QString()});
}

} // namespace

ConnectionDisplay::ConnectionDisplay(Session& session)
    : m_session(session)
    , m_line(new ElidingLabel) // a plain label would lose its first digits, and show a wrong data rate
    , m_notes(new QToolButton)
    , m_mode(new Badge)
    , m_emulated(new Badge)
{
    m_line->setObjectName("line");
    m_line->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_mode->setObjectName("mode");
    m_emulated->setObjectName("emulated");
    m_emulated->present(Tr::tr("Emulated"), "emulated", Tone::Emulated);
    m_emulated->setToolTip(Tr::tr("These records come from the emulator, not from a real network."));
    m_notes->setObjectName("notes");
    m_notes->setIcon(signOf(Tone::Accent));
    m_notes->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_notes->setAutoRaise(true);
    m_notes->setToolTip(Tr::tr("What was assumed about the line and the adapter"));
    connect(m_notes, &QToolButton::clicked, this, &ConnectionDisplay::showNotes);

    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    setMinimumWidth(1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 0, 2, 0);
    row->setSpacing(8);
    row->setSizeConstraint(QLayout::SetNoConstraint);
    row->addWidget(m_line, 1);
    row->addWidget(m_notes);
    row->addWidget(m_mode);
    row->addWidget(m_emulated);
    row->addWidget(new VerdictBadge(session));

    connect(&session.documents(), &DocumentManager::replaced, this, &ConnectionDisplay::refresh);
    connect(&session.documents(), &DocumentManager::changed, this, &ConnectionDisplay::refresh);
    connect(&session.overview(), &Overview::changed, this, &ConnectionDisplay::refresh);
    connect(&session.capture(), &CaptureController::changed, this, &ConnectionDisplay::refresh);
    refresh();
}

bool ConnectionDisplay::event(QEvent* event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest)
        fitBadges();
    return QWidget::event(event);
}

// The verdict keeps its words longest. The source box also says when a network is emulated.
void ConnectionDisplay::fitBadges()
{
    int missing = layout()->minimumSize().width() - width();
    for (const Badge* badge : {m_emulated, m_mode})
        missing += badge->isHidden() ? 0 : badge->QLabel::sizeHint().width() - badge->sizeHint().width();
    for (Badge* badge : {m_emulated, m_mode}) {
        badge->setCompact(missing > 0);
        missing -= badge->isHidden() ? 0 : badge->widthOfText();
    }
}

void ConnectionDisplay::refresh()
{
    const std::optional<Status>& status = m_session.capture().status();
    m_line->setText(printableMessage(describeLine(m_session), LineBreaks::None));
    m_line->setToolTip(plainToolTip(m_line->text()));
    m_emulated->setVisible(m_session.documents().isEmulated());
    m_mode->setVisible(status.has_value());
    m_notes->setVisible(status && !status->notes.isEmpty());
    if (!status)
        return;
    const std::optional<Mode> mode = status->mode;
    const bool transmits = status->capabilities.canSend;
    m_mode->present(mode ? Tr::tr("%1 mode").arg(title(*mode)) : Tr::tr("Capture only"),
                    transmits ? "network" : "listen", transmits ? Tone::Accent : Tone::Good);
    m_mode->setToolTip(
        dotted({m_mode->text(),
                mode ? effectOnNetwork(*mode) : Tr::tr("Arcscope sends nothing through this source.")}));
    m_notes->setText(QString::number(status->notes.size()));
    m_notes->setAccessibleName(Tr::tr("%Ln note(s)", nullptr, status->notes.size()));
}

void ConnectionDisplay::showNotes()
{
    QLabel* text = makeParagraph(m_session.capture().status().value_or(Status()).notes.join("\n\n"));
    text->setObjectName("notesText");
    text->setMargin(12);
    const int wide = 70 * fontMetrics().averageCharWidth();
    text->setFixedSize(wide, text->heightForWidth(wide));

    auto* popup = new QMenu(this);
    popup->setAttribute(Qt::WA_DeleteOnClose);
    auto* entry = new QWidgetAction(popup);
    entry->setDefaultWidget(text);
    popup->addAction(entry);
    popup->popup(mapToGlobal(QPoint(width() - wide, height() + 4)));
}

} // namespace arcscope::gui
