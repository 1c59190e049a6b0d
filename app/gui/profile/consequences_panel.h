// What a profile means on the line, in figures and in two plots, for a load that the user chooses.
#pragma once

#include "core/chip/consequences.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QLayout;

namespace arcscope::gui {

class ProfileDraft;
class RangePlot;

class ConsequencesPanel : public QWidget {
public:
    explicit ConsequencesPanel(const ProfileDraft& draft);

private:
    QLayout* makeLoadChoice();
    void refresh();
    void plot(const chip::Limits& limits);

    const ProfileDraft& m_draft;
    chip::Load m_load;
    QGridLayout* m_limits;
    QGridLayout* m_performance;
    QLabel* m_objection;
    RangePlot* m_rotation;
    RangePlot* m_throughput;
};

} // namespace arcscope::gui
