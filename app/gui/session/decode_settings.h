// What the user has said about how to read traces.
#pragma once

#include "core/arcnet/line_settings.h"
#include "core/decode/decode_as.h"

#include <QObject>

namespace arcscope::gui {

class Session;

class DecodeSettings : public QObject {
    Q_OBJECT

public:
    explicit DecodeSettings(Session& session);

    // Everything that decodes takes these rules.
    const decode::DecodeAs& decodeAs() const { return m_decodeAs; }
    void setDecodeAs(decode::DecodeAs rules);                   // which leaves the messages as they are
    void setMessages(const messages::Description& description); // for MessageFile

    // For a trace that states no data rate, as other programs' files do. It ends with the trace.
    std::optional<arcnet::DataRate> givenRate() const { return m_givenRate; }
    void setGivenRate(std::optional<arcnet::DataRate> rate);

Q_SIGNALS:
    void decodeAsChanged();
    void givenRateChanged();

private:
    decode::DecodeAs m_decodeAs;
    std::optional<arcnet::DataRate> m_givenRate;
};

} // namespace arcscope::gui
