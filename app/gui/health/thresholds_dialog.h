// Edits how much of something makes a finding.
#pragma once

#include <QDialog>

class QLabel;
class QLineEdit;

namespace arcscope::analysis {
struct Thresholds;
}

namespace arcscope::gui {

class Diagnostician;

class ThresholdsDialog : public QDialog {
    Q_OBJECT

public:
    ThresholdsDialog(Diagnostician& diagnostician, QWidget* parent);

    void accept() override;

private:
    void fill(const analysis::Thresholds& thresholds);

    Diagnostician& m_diagnostician;
    QList<QLineEdit*> m_fields; // in the order of analysis::thresholdTable()
    QLabel* m_problem;
};

} // namespace arcscope::gui
