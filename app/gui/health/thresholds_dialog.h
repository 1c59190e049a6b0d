// Edits how much of something makes a finding.
#pragma once

#include <QDialog>

class QLabel;
class QLineEdit;

namespace arcscope::analysis {
struct Thresholds;
}

namespace arcscope::gui {

class DiagnosisSettings;

class ThresholdsDialog : public QDialog {
    Q_OBJECT

public:
    ThresholdsDialog(DiagnosisSettings& settings, QWidget* parent);

    void accept() override;

private:
    void fill(const analysis::Thresholds& thresholds);

    DiagnosisSettings& m_settings;
    QList<QLineEdit*> m_fields; // in the order of analysis::thresholdTable()
    QLabel* m_problem;
};

} // namespace arcscope::gui
