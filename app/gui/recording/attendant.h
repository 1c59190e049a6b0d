// Speaks for recordings that nobody was watching: it offers those that a crash cut short, and raises a
// desktop notification when the trigger fires or a capture is in trouble.
#pragma once

#include <QFutureWatcher>

#include <map>

namespace arcscope::gui {

class Session;

class Attendant : public QObject {
    Q_OBJECT

public:
    Attendant(Session& session, QWidget* window);

private:
    void offerRecovery();
    void alert(const QString& title, const QString& text);
    void sendNext();

    Session& m_session;
    QWidget* m_window;

    // By title. A newer text takes the place of an older one, both here and on the desktop.
    std::map<QString, QString> m_unsent;
    std::map<QString, std::uint32_t> m_shown;
    QString m_sendingTitle; // empty when none is on its way
    QFutureWatcher<std::uint32_t> m_sending;
};

} // namespace arcscope::gui
