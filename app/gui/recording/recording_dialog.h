// Asks how the next captures are to be recorded: where, in how many files, on what trigger and for how long.
#pragma once

#include "app/gui/session/recording_options.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace arcscope::gui {

class RecordingDialog : public QDialog {
    Q_OBJECT

public:
    // A trigger may call nodes by these names, and use these messages.
    RecordingDialog(const RecordingOptions& options, filter::NameSource nodes,
                    messages::Description description, QWidget* parent);

    const RecordingOptions& options() const { return m_options; }

private:
    QLineEdit* addField(const char* name, const QString& label, const QString& whenEmpty,
                        const QString& text);
    void addHeading(const QString& text);
    void addFiles();
    void addTrigger();
    void addEnding();
    void chooseFolder();

    void readForm();
    RecordingOptions typedOptions() const; // throws an input Error

    RecordingOptions m_options;
    filter::NameSource m_nodes;
    messages::Description m_description;
    QFormLayout* m_form;
    QLineEdit* m_folder = nullptr;
    QLineEdit* m_fileSize = nullptr;
    QLineEdit* m_filePeriod = nullptr;
    QLineEdit* m_fileCount = nullptr;
    QComboBox* m_trigger = nullptr;
    QLineEdit* m_lateMessages = nullptr;
    QLineEdit* m_before = nullptr;
    QLineEdit* m_after = nullptr;
    QLineEdit* m_triggerCount = nullptr;
    QLineEdit* m_duration = nullptr;
    QLineEdit* m_packets = nullptr;
    QCheckBox* m_keepAwake = nullptr;
    QLabel* m_outcome;
    QPushButton* m_accept = nullptr;
};

} // namespace arcscope::gui
