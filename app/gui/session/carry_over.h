// Nothing that was chosen for one network passes to the next unasked, because the laptop may have moved to
// another plant. So the baseline, the message description and Decode As end with their trace, and one notice
// offers them, and the names, for the next. A site has its own, which are never offered elsewhere.
#pragma once

#include "core/decode/decode_as.h"
#include "core/trace/node_names.h"

#include <QObject>

namespace arcscope::gui {

class Session;

class CarryOver : public QObject {
    Q_OBJECT

public:
    explicit CarryOver(Session& session);

private:
    struct Choices {
        trace::NodeNames names;
        QString baseline;
        QString messages;
        decode::DecodeAs rules;
    };

    void putAway(bool isSameNetwork);
    void offer();
    void use(const Choices& choices);
    void rememberDescription();

    Session& m_session;
    Choices m_last;
};

} // namespace arcscope::gui
