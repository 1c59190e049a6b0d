#include "app/gui/session/decode_settings.h"

#include "app/gui/session/document_manager.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"

namespace arcscope::gui {

DecodeSettings::DecodeSettings(Session& session)
    : m_session(session)
{
    connect(&session.documents(), &DocumentManager::opened, this, &DecodeSettings::remindOfRules);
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

// They were made for another trace, and may have been forgotten.
void DecodeSettings::remindOfRules()
{
    QStringList rules;
    for (const decode::DecodeRule& rule : m_decodeAs.rules())
        rules << rule.title();
    if (!rules.isEmpty()) {
        m_session.notices().post({Tone::Accent, Tr::tr("Decode As is in force. %1.").arg(rules.join("; ")),
                                  Tr::tr("Remove the Rules"), [this] { setDecodeAs({}); }});
    }
}

} // namespace arcscope::gui
