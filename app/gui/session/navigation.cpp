#include "app/gui/session/navigation.h"

#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"

namespace arcscope::gui {

Navigation::Navigation(Session& session)
    : m_session(session)
{
    connect(&session.documents(), &DocumentManager::replaced, this, [this] { m_focusTime.reset(); });
}

void Navigation::showFiltered(const QString& filter)
{
    try {
        m_session.filter().setForThisTrace(m_session.filter().compile(filter));
        Q_EMIT packetsRequested();
    } catch (const Error& error) {
        m_session.notices().report(error.at(filter));
    }
}

void Navigation::setFocusTime(std::optional<Timestamp> time)
{
    if (std::exchange(m_focusTime, time) != time)
        Q_EMIT focusTimeChanged();
}

} // namespace arcscope::gui
