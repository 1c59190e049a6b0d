// Asks how a source should meet the network: a ConnectForm with a Start button.
#pragma once

#include "device/source/source_options.h"

#include <QDialog>

namespace arcscope::gui {

class ConnectForm;

class ConnectDialog : public QDialog {
    Q_OBJECT

public:
    // The device's name must have a known scheme.
    ConnectDialog(const QString& heading, source::SourceOptions options, QWidget* parent);

    // Complete whenever the dialog can be accepted.
    const source::SourceOptions& options() const;

private:
    ConnectForm* m_form;
};

} // namespace arcscope::gui
