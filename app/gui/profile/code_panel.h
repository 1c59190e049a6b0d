// A profile's start-up code and driver, to read, copy and save.
#pragma once

#include "core/chip/driver_code.h"

#include <QStackedWidget>

class QComboBox;
class QPlainTextEdit;

namespace arcscope::gui {

class ProfileDraft;
class Session;

class CodePanel : public QStackedWidget {
public:
    CodePanel(const ProfileDraft& draft, Session& session);

private:
    chip::CodeFile chosenFile() const;
    void refresh();
    void save();

    const ProfileDraft& m_draft;
    Session& m_session;
    QComboBox* m_file;
    QPlainTextEdit* m_code;
};

} // namespace arcscope::gui
