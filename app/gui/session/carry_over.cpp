#include "app/gui/session/carry_over.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/diagnosis_settings.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/message_file.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/session/sites.h"
#include "app/gui/settings/user_settings.h"
#include "core/base/tr.h"

#include <QFileInfo>

namespace arcscope::gui {

namespace {

constexpr auto lastDescriptionKey = "messages/file";

} // namespace

CarryOver::CarryOver(Session& session)
    : m_session(session)
    , m_last{.messages = userSettings().value(lastDescriptionKey).toString()}
{
    connect(&session.documents(), &DocumentManager::aboutToLeave, this, &CarryOver::putAway);
    connect(&session.documents(), &DocumentManager::opened, this, &CarryOver::offer);
    connect(&session.messages(), &MessageFile::changed, this, &CarryOver::rememberDescription);
}

void CarryOver::putAway(bool isSameNetwork)
{
    // A capture that never began was on no network.
    if (m_session.documents().current()->snapshot().empty()
        && !m_session.documents().current()->snapshot().isGrowing())
        return;
    const bool isAtSite = m_session.sites().current().has_value();
    m_last = {.names = isAtSite ? trace::NodeNames() : m_session.labels().names()};
    if (isSameNetwork)
        return;
    m_last.rules = m_session.decoding().decodeAs();
    m_session.decoding().setDecodeAs({});
    if (isAtSite)
        return;
    m_last.baseline = m_session.diagnosisSettings().baselinePath();
    if (m_session.messages().isChosen())
        m_last.messages = m_session.messages().path();
    m_session.diagnosisSettings().useBaseline({});
    m_session.messages().close();
}

void CarryOver::offer()
{
    Choices choices = m_last;
    if (m_session.sites().current())
        choices = {.rules = m_last.rules};
    if (!m_session.capture().isRunning() || !m_session.labels().given().empty()) // a file has its own
        choices.names = {};
    if (m_session.messages().isChosen())
        choices.messages.clear();
    else if (userSettings().contains(lastDescriptionKey))
        userSettings().setValue(lastDescriptionKey, QString());

    QStringList parts;
    if (!choices.names.labelled().empty())
        parts << Tr::tr("names for %Ln node(s)", nullptr, choices.names.labelled().size());
    if (!choices.baseline.isEmpty())
        parts << Tr::tr("the baseline %1").arg(QFileInfo(choices.baseline).fileName());
    if (!choices.messages.isEmpty())
        parts << Tr::tr("the message description %1").arg(QFileInfo(choices.messages).fileName());
    if (!choices.rules.rules().empty())
        parts << Tr::tr("rules for Decode As");
    if (!parts.isEmpty()) {
        m_session.notices().post({Tone::Accent,
                                  Tr::tr("Used with the last trace, and not with this one: %1.")
                                      .arg(parts.join(Tr::tr(", ", "between the items of a list"))),
                                  Tr::tr("Use Them Here"), [this, choices] { use(choices); }, "carry-over"});
    }
}

void CarryOver::use(const Choices& choices)
{
    if (!choices.rules.rules().empty())
        m_session.decoding().setDecodeAs(choices.rules);
    if (!choices.names.empty())
        m_session.labels().set(choices.names);
    if (!choices.baseline.isEmpty())
        m_session.diagnosisSettings().useBaseline(choices.baseline);
    if (!choices.messages.isEmpty())
        m_session.notices().attempt("messages", [&] { m_session.messages().open(choices.messages); });
}

// So that it can be offered in the next run too.
void CarryOver::rememberDescription()
{
    if (!m_session.sites().current() && m_session.messages().isChosen())
        userSettings().setValue(lastDescriptionKey, m_session.messages().path());
}

} // namespace arcscope::gui
