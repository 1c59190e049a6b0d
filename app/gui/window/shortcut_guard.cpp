#include "app/gui/window/shortcut_guard.h"

#include <QApplication>
#include <QKeyEvent>
#include <QWidget>

namespace arcscope::gui {

ShortcutGuard::ShortcutGuard(QWidget& window)
    : QObject(&window)
{
    qApp->installEventFilter(this); // the field is asked first, and its parents are not asked at all
}

bool ShortcutGuard::eventFilter(QObject* receiver, QEvent* event)
{
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const auto* widget = qobject_cast<const QWidget*>(receiver);
    const QKeyCombination keys = static_cast<const QKeyEvent*>(event)->keyCombination();
    const bool isOurs = widget && widget->window() == parent()
        && (keys == (Qt::CTRL | Qt::Key_E) || keys == (Qt::CTRL | Qt::Key_K));
    if (isOurs)
        event->ignore();
    return isOurs;
}

} // namespace arcscope::gui
