#include "app/gui/session/markers.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "core/base/one_line.h"
#include "core/base/tr.h"

namespace arcscope::gui {

std::vector<trace::TimedEvent> eventsOf(const std::vector<AddedMarker>& markers)
{
    std::vector<trace::TimedEvent> events;
    events.reserve(markers.size());
    for (const AddedMarker& marker : markers)
        events.push_back({marker.time, trace::event::Marker{marker.number, marker.text}});
    return events;
}

Markers::Markers(Session& session)
    : m_session(session)
{
    connect(&session.documents(), &DocumentManager::replaced, this, &Markers::takeOverDocument);
}

void Markers::takeOverDocument()
{
    m_dropped = 0;
    const Document* document = m_session.documents().current();
    m_stored = document ? document->annotations().markers : std::vector<AddedMarker>();
}

int Markers::drop()
{
    const int number = m_dropped + 1;
    if (!m_session.capture().record(
            trace::Event(trace::event::Marker{number, '#' + QString::number(number)})))
        return 0;
    m_dropped = number;
    return number;
}

void Markers::setNote(int number, const QString& text)
{
    if (!m_session.capture().record(trace::Event(trace::event::MarkerNote{number, oneLine(text)})))
        m_session.notices().post(
            {Tone::Warning, Tr::tr("The capture has ended, so this note is not in it: %1").arg(text)});
}

bool Markers::canAdd() const
{
    const Document* document = m_session.documents().current();
    return document && !m_session.capture().isRunning() && !document->snapshot().isGrowing()
        && document->snapshot().size() > 1;
}

// Rotation may have removed a marker's file.
std::vector<AddedMarker> Markers::added() const
{
    std::vector<AddedMarker> markers = m_stored;
    std::erase_if(markers, [this](const AddedMarker& marker) {
        const trace::Snapshot& snapshot = m_session.documents().current()->snapshot();
        return snapshot.empty() || marker.time < snapshot.earliest
            || (marker.time > snapshot.latest && !snapshot.isGrowing());
    });
    std::ranges::stable_sort(markers, {}, &AddedMarker::time);
    return markers;
}

AddedMarker Markers::tidied(AddedMarker marker) const
{
    const trace::Snapshot& snapshot = m_session.documents().current()->snapshot();
    marker.time = std::clamp(marker.time, snapshot.earliest, snapshot.latest);
    marker.text = oneLine(marker.text.trimmed());
    if (marker.text.isEmpty())
        marker.text = '#' + QString::number(marker.number);
    return marker;
}

qint64 Markers::nextNumber() const
{
    qint64 last = 0;
    for (const analysis::Marker& marker : m_session.wholeTraceDiagnostician().diagnosis()->markers)
        last = std::max(last, std::min<qint64>(marker.number, 1'000'000'000)); // a file may state any
    for (const AddedMarker& marker : m_stored)
        last = std::max(last, marker.number);
    return last + 1;
}

void Markers::addAt(Timestamp time, const QString& text)
{
    if (!canAdd())
        return;
    m_stored.push_back(tidied({nextNumber(), time, text}));
    keep();
}

void Markers::change(const AddedMarker& marker)
{
    const auto found = std::ranges::find(m_stored, marker.number, &AddedMarker::number);
    if (!canAdd() || found == m_stored.end() || *found == tidied(marker))
        return;
    *found = tidied(marker);
    keep();
}

void Markers::remove(qint64 number)
{
    if (canAdd()
        && std::erase_if(m_stored, [number](const AddedMarker& each) { return each.number == number; }) > 0)
        keep();
}

void Markers::askToAddAt(Timestamp time)
{
    if (canAdd())
        Q_EMIT editorRequested({.time = tidied({.time = time}).time});
}

void Markers::askToEdit(qint64 number)
{
    const auto found = std::ranges::find(m_stored, number, &AddedMarker::number);
    if (canAdd() && found != m_stored.end())
        Q_EMIT editorRequested(*found);
}

void Markers::keep()
{
    m_session.documents().annotate(
        [this](site::Annotations& annotations) { annotations.markers = m_stored; });
    Q_EMIT changed();
}

void Markers::noteWritten(const QString& path, const std::vector<AddedMarker>& written)
{
    const Document* document = m_session.documents().current();
    if (!document || document->path() != path) // otherwise it was saved there before
        return;
    std::erase_if(m_stored,
                  [&](const AddedMarker& marker) { return std::ranges::count(written, marker) > 0; });
    if (document->annotations() != site::Annotations()) // the file's content, by which they are found, is new
        keep();
    if (!written.empty()) // its records now have other numbers than those on show
        m_session.documents().open(path);
}

} // namespace arcscope::gui
