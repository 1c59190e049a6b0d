// The fields that say how a source meets the network. They are built from its provider's description of the
// options. A required choice, such as a real adapter's mode, stays open until the user makes it.
#pragma once

#include "device/source/option.h"

#include <QWidget>

class QFormLayout;
class QLabel;
class QLayout;
class QVBoxLayout;

namespace arcscope::gui {

class ConnectForm : public QWidget {
    Q_OBJECT

public:
    // The device's name must have a known scheme.
    explicit ConnectForm(source::SourceOptions options);

    bool isComplete() const { return m_isComplete; } // otherwise the form says what is wrong
    const source::SourceOptions& options() const { return m_options; }

Q_SIGNALS:
    void changed();
    void rebuilt(); // it has other fields now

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
    bool m_isComplete = false;
};

} // namespace arcscope::gui
