// The datasheets' rules that a profile breaks, each with its reason and a button that fixes it.
#pragma once

#include <QScrollArea>

class QGridLayout;

namespace arcscope::gui {

class ProfileDraft;

class ProblemList : public QScrollArea {
public:
    explicit ProblemList(ProfileDraft& draft);

private:
    void refresh();

    ProfileDraft& m_draft;
    QGridLayout* m_rows;
};

} // namespace arcscope::gui
