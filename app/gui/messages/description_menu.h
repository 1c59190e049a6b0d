// The button that names the message description, and has the commands on its file.
#pragma once

#include "app/gui/widgets/file_dialogs.h"

#include <QPushButton>

namespace arcscope::gui {

class Session;

// Gives the file in which to save an edit. It asks for one unless the description is the user's own.
void withDescriptionPath(Session& session, QWidget* parent, const PathHandler& chosen);

class DescriptionMenu : public QPushButton {
public:
    explicit DescriptionMenu(Session& session);

    QAction* openAction() const { return m_open; }

private:
    void exportForWireshark();
    void refresh();

    Session& m_session;
    QAction* m_open;
    QList<QAction*> m_needingFile;
};

} // namespace arcscope::gui
