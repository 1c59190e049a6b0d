// One finding: what was seen, what to try, and the ways to its records and its nodes.
#pragma once

#include "core/analysis/common/finding.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace arcscope::gui {

class Badge;
class FactList;
class Session;

class FindingCard : public QWidget {
    Q_OBJECT

public:
    explicit FindingCard(Session& session);

    void present(const analysis::Finding& finding);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    analysis::Finding m_finding;
    Badge* m_severity;
    QLabel* m_summary;
    FactList* m_body;
    QPushButton* m_first;
    QPushButton* m_node;
    QLabel* m_code;
};

} // namespace arcscope::gui
