// What the user has said about how to read traces.
#pragma once

#include "core/decode/decode_as.h"

#include <QObject>

namespace arcscope::gui {

class Session;

class DecodeSettings : public QObject {
    Q_OBJECT

public:
    explicit DecodeSettings(Session& session);

    // Everything that decodes takes these rules. They outlast the trace.
    const decode::DecodeAs& decodeAs() const { return m_decodeAs; }
    void setDecodeAs(const decode::DecodeAs& rules);

Q_SIGNALS:
    void decodeAsChanged();

private:
    void remindOfRules();

    Session& m_session;
    decode::DecodeAs m_decodeAs;
};

} // namespace arcscope::gui
