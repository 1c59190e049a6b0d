// Puts the user's markers, and the notes on them, into the running capture.
#pragma once

#include <QObject>

namespace arcscope::gui {

class Session;

class Markers : public QObject {
public:
    explicit Markers(Session& session);

    // Gives the marker's number, by which a note can be added later, or 0 when no capture runs.
    int add();
    void setNote(int number, const QString& text);

private:
    Session& m_session;
    int m_count = 0;
};

} // namespace arcscope::gui
