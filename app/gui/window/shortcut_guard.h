// Keeps the window's keys for the window. On X11 a text field would take Ctrl+E and Ctrl+K for its own
// editing.
#pragma once

#include <QObject>

namespace arcscope::gui {

class ShortcutGuard : public QObject {
public:
    explicit ShortcutGuard(QWidget& window); // it becomes the window's child

protected:
    bool eventFilter(QObject* receiver, QEvent* event) override;
};

} // namespace arcscope::gui
