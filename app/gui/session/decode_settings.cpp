#include "app/gui/session/decode_settings.h"

#include "app/gui/session/document_manager.h"
#include "app/gui/session/session.h"

namespace arcscope::gui {

DecodeSettings::DecodeSettings(Session& session)
{
    connect(&session.documents(), &DocumentManager::replaced, this, [this] { m_givenRate.reset(); });
}

void DecodeSettings::setMessages(const messages::Description& description)
{
    if (std::exchange(m_decodeAs.messages, description) != description)
        Q_EMIT decodeAsChanged();
}

void DecodeSettings::setDecodeAs(decode::DecodeAs rules)
{
    rules.messages = m_decodeAs.messages;
    if (std::exchange(m_decodeAs, rules) != rules)
        Q_EMIT decodeAsChanged();
}

void DecodeSettings::setGivenRate(std::optional<arcnet::DataRate> rate)
{
    if (std::exchange(m_givenRate, rate) != rate)
        Q_EMIT givenRateChanged();
}

} // namespace arcscope::gui
