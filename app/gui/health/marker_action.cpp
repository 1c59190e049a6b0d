#include "app/gui/health/marker_action.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/markers.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "core/base/tr.h"

#include <QAction>
#include <QInputDialog>

namespace arcscope::gui {

namespace {

void askForMarkerNote(Session& session, QAction* dropAnother, QWidget* window, int number)
{
    auto* dialog = new QInputDialog(window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Marker %1").arg(number));
    dialog->setLabelText(Tr::tr("The marker is on the timeline. What did you change?"));
    dialog->setCancelButtonText(Tr::tr("No Note"));
    dialog->addAction(dropAnother);
    QObject::connect(dialog, &QInputDialog::textValueSelected, &session.markers(),
                     [&session, number](const QString& text) {
                         if (!text.trimmed().isEmpty())
                             session.markers().setNote(number, text);
                     });
    QObject::connect(&session.documents(), &DocumentManager::replaced, dialog, &QDialog::reject);
    dialog->show();
}

// The selected packet's time, or else the start of what is on show.
Timestamp timeToMark(const Session& session)
{
    return session.navigation().focusTime().value_or(session.period().current().from);
}

} // namespace

QAction* makeMarkerAction(Session& session, QWidget* window)
{
    auto* action = new QAction(icon("mark-note", Tone::Emulated), QString(), window);
    action->setIconText(Tr::tr("Marker"));
    action->setToolTip(Tr::tr("Note a change on the timeline, to compare before with after (F9)"));
    action->setShortcut(Qt::Key_F9);
    action->setAutoRepeat(false);
    QObject::connect(action, &QAction::triggered, window, [&session, action, window] {
        if (session.markers().canAdd())
            session.markers().askToAddAt(timeToMark(session));
        else if (const int number = session.markers().drop())
            askForMarkerNote(session, action, window, number);
    });
    const auto offer = [&session, action] {
        const bool canAdd = session.markers().canAdd();
        action->setText(canAdd ? Tr::tr("Add a Mar&ker…") : Tr::tr("Set a Mar&ker"));
        action->setEnabled(canAdd || (session.capture().isRunning() && !session.capture().isStopping()));
    };
    QObject::connect(&session.capture(), &CaptureController::changed, action, offer);
    QObject::connect(&session.documents(), &DocumentManager::replaced, action, offer);
    QObject::connect(&session.documents(), &DocumentManager::changed, action, offer);
    offer();
    return action;
}

} // namespace arcscope::gui
