// The few choices that belong to no view: the theme and the language. Each is kept as soon as it is made.
#pragma once

#include <QDialog>

namespace arcscope::gui {

QString chosenLanguage(); // empty for the system's

class PreferencesDialog : public QDialog {
    Q_OBJECT

public:
    explicit PreferencesDialog(QWidget* parent);
};

} // namespace arcscope::gui
