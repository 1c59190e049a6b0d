// A profile by its bits.
#pragma once

#include <QWidget>

namespace arcscope::gui {

class ProfileDraft;
class RegisterGrid;
class RegisterModel;
class Session;

class ProfileBits : public QWidget {
public:
    ProfileBits(ProfileDraft& draft, Session& session);

private:
    void refresh();

    ProfileDraft& m_draft;
    RegisterModel* m_model;
    RegisterGrid* m_grid;
};

} // namespace arcscope::gui
