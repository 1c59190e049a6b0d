// Asks how an adapter should meet the network. For a real adapter no mode is chosen until the user chooses
// it.
#pragma once

#include "device/acquisition/attach_options.h"

#include <QDialog>

class QButtonGroup;
class QCheckBox;
class QComboBox;
class QLabel;
class QLayout;
class QLineEdit;

namespace arcscope::gui {

class ConnectDialog : public QDialog {
    Q_OBJECT

public:
    ConnectDialog(const QString& heading, acquisition::AttachOptions options, QWidget* parent);

    // Complete whenever the dialog can be accepted.
    const acquisition::AttachOptions& options() const { return m_options; }

private:
    QLayout* makeModeChoice();
    QLayout* makeLineSettings();
    void readForm();

    acquisition::AttachOptions m_options;
    QButtonGroup* m_modes;
    QComboBox* m_rate;
    QLineEdit* m_id;
    QComboBox* m_timeouts;
    QComboBox* m_signalling;
    QCheckBox* m_wait;
    QLabel* m_problem;
    QPushButton* m_start = nullptr;
};

} // namespace arcscope::gui
