// A profile's start-up code, to read, copy and save.
#pragma once

#include <QStackedWidget>

class QPlainTextEdit;

namespace arcscope::gui {

class ProfileDraft;
class Session;

class CodePanel : public QStackedWidget {
public:
    CodePanel(const ProfileDraft& draft, Session& session);

private:
    void refresh();
    void save();

    const ProfileDraft& m_draft;
    Session& m_session;
    QPlainTextEdit* m_code;
};

} // namespace arcscope::gui
