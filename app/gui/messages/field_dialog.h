// Asks which decoded field to plot, and from which packets.
#pragma once

#include "core/statistics/series.h"

#include <QDialog>

class QLabel;
class QLineEdit;

namespace arcscope::gui {

class Session;

class FieldDialog : public QDialog {
    Q_OBJECT

public:
    // It deletes itself when it is closed.
    FieldDialog(Session& session, QWidget* parent);

    void accept() override;

Q_SIGNALS:
    void chosen(const arcscope::statistics::Probe& probe);

private:
    Session& m_session;
    QLineEdit* m_field;
    QLineEdit* m_condition;
    QLabel* m_problem;
};

} // namespace arcscope::gui
