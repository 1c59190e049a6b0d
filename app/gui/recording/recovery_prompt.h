// Offers, once after the program has started, a capture that a crash or a power cut interrupted.
#pragma once

#include <QObject>

namespace arcscope::gui {

class Session;

class RecoveryPrompt : public QObject {
public:
    RecoveryPrompt(Session& session, QObject* parent);

private:
    void offerRecovery();

    Session& m_session;
};

} // namespace arcscope::gui
