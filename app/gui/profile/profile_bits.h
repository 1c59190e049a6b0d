// A profile by its bits, which may come from a dump of a running board.
#pragma once

#include "core/chip/register_dump.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace arcscope::gui {

class ProfileDraft;
class RegisterGrid;
class RegisterModel;
class Session;

class ProfileBits : public QWidget {
public:
    ProfileBits(ProfileDraft& draft, Session& session);

private:
    QLayout* makeDumpRow();
    void decodeDump();
    void showNote(const QString& text);
    void refresh();

    ProfileDraft& m_draft;
    RegisterModel* m_model;
    RegisterGrid* m_grid;
    QLineEdit* m_dumpText;
    QLabel* m_note;
    std::optional<chip::RegisterDump>
        m_dump; // shown with its state for as long as the profile agrees with it
};

} // namespace arcscope::gui
