// Imports a table of names. For one that is not Unicode, the user chooses the encoding by looking at the
// names.
#pragma once

#include <QString>

class QWidget;

namespace arcscope::gui {

class Session;

void askToImportNames(Session& session, QWidget* parent);

} // namespace arcscope::gui
