// The Health tab: the verdict, the findings, and what they rest on.
#pragma once

#include "app/gui/diagnosis/diagnosis_view.h"

class QLabel;

namespace arcscope::gui {

class EvidencePanel;
class FindingCard;

class HealthView : public DiagnosisView {
    Q_OBJECT

public:
    explicit HealthView(Session& session);

private:
    bool present(const analysis::Diagnosis& diagnosis, EmptyState& emptiness) override;

    QBoxLayout* makeBar();
    QWidget* makeFindings();
    void enableActions();
    void askToProbe();
    void toggleBaseline();

    QLabel* m_headline;
    QBoxLayout* m_cardColumn = nullptr;
    QList<FindingCard*> m_cards;
    EmptyState* m_noFindings;
    QLabel* m_limitsHeading;
    QLabel* m_limits;
    EvidencePanel* m_evidence;
    QAction* m_probe = nullptr;
    QAction* m_baseline = nullptr;
    QAction* m_report = nullptr;
};

} // namespace arcscope::gui
