// Asks how a source should meet the network. The form is built from its provider's description of the
// options. A required choice, such as a real adapter's mode, stays open until the user makes it.
#pragma once

#include "device/source/option.h"

#include <QDialog>

class QFormLayout;
class QLabel;
class QLayout;
class QVBoxLayout;

namespace arcscope::gui {

class ConnectDialog : public QDialog {
    Q_OBJECT

public:
    // The device's name must have a known scheme.
    ConnectDialog(const QString& heading, source::SourceOptions options, QWidget* parent);

    // Complete whenever the dialog can be accepted.
    const source::SourceOptions& options() const { return m_options; }

private:
    void buildForm();
    void followTap();
    QLayout* makeExplainedChoice(const source::Option& option);
    QWidget* makeCheckBox(const source::Option& option);
    QWidget* makeComboBox(const source::Option& option);
    QWidget* makeLineEdit(const source::Option& option);
    void addRow(QFormLayout& form, const source::Option& option);
    void readForm();

    source::SourceOptions m_options;
    std::vector<std::function<void()>> m_readers; // each takes one field into m_options, or throws an Error
    QVBoxLayout* m_page;
    QWidget* m_form = nullptr;
    QLabel* m_problem;
    QPushButton* m_start = nullptr;
};

} // namespace arcscope::gui
