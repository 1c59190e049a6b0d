#include "app/gui/session/markers.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "core/base/one_line.h"
#include "core/base/tr.h"
#include "core/trace/event.h"
#include "core/trace/node_names.h"

namespace arcscope::gui {

Markers::Markers(Session& session)
    : m_session(session)
{
    connect(&session.documents(), &DocumentManager::replaced, this, [this] { m_count = 0; });
}

int Markers::add()
{
    const int number = m_count + 1;
    if (!m_session.capture().record(
            trace::Event(trace::event::Marker{number, '#' + QString::number(number)})))
        return 0;
    m_count = number;
    return number;
}

void Markers::setNote(int number, const QString& text)
{
    if (!m_session.capture().record(trace::Event(trace::event::MarkerNote{number, oneLine(text)})))
        m_session.notices().post(
            {Tone::Warning, Tr::tr("The capture has ended, so this note is not in it: %1").arg(text)});
}

} // namespace arcscope::gui
