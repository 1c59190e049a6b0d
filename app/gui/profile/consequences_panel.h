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
    explicit ConsequencesPanel(ProfileDraft& draft);

private:
    QLayout* makeLoadChoice();
    void refresh();
    void plot(const chip::Limits& limits);

    ProfileDraft& m_draft;
    QGridLayout* m_limits;
    QGridLayout* m_performance;
    QLabel* m_noRate;
    RangePlot* m_rotation;
    RangePlot* m_throughput;
};

} // namespace arcscope::gui
