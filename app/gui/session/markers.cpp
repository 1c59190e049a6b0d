#include "app/gui/session/markers.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/session.h"
#include "core/base/one_line.h"

namespace arcscope::gui {

Markers::Markers(Session& session)
    : m_session(session)
{
    connect(&session.documents(), &DocumentManager::replaced, this, [this] { m_dropped = 0; });
}

// Also those outside the part of the trace that was read.
std::vector<AddedMarker> Markers::stored() const
{
    const Document* document = m_session.documents().current();
    return document ? document->annotations().markers : std::vector<AddedMarker>();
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
        reword(number, text);
}

// It goes at the end of the trace, after any words that were recorded for that marker.
void Markers::reword(qint64 number, const QString& text)
{
    if (!m_session.documents().current())
        return;
    std::vector<AddedMarker> markers = stored();
    std::erase_if(markers,
                  [number](const AddedMarker& each) { return each.rewords && each.number == number; });
    AddedMarker note = tidied({number, {}, text, true});
    note.time = m_session.documents().current()->snapshot().isGrowing()
        ? m_session.documents().endTime()
        : m_session.documents().current()->snapshot().latest;
    markers.push_back(note);
    keep(markers);
}

std::vector<AddedMarker> Markers::editable() const
{
    std::vector<AddedMarker> markers = added();
    std::erase_if(markers, std::mem_fn(&AddedMarker::rewords));
    const std::vector<AddedMarker> own = markers;
    for (const analysis::Marker& marker : m_session.wholeTraceDiagnostician().diagnosis()->markers) {
        if (std::ranges::count(own, marker.number, &AddedMarker::number) == 0)
            markers.push_back({marker.number, marker.moment.time, marker.text, true});
    }
    std::ranges::stable_sort(markers, {}, &AddedMarker::time);
    return markers;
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
    std::vector<AddedMarker> markers = stored();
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
    for (const AddedMarker& marker : stored())
        last = std::max(last, marker.number);
    return last + 1;
}

void Markers::addAt(Timestamp time, const QString& text)
{
    if (!canAdd())
        return;
    std::vector<AddedMarker> markers = stored();
    markers.push_back(tidied({nextNumber(), time, text}));
    keep(markers);
}

void Markers::change(const AddedMarker& marker)
{
    if (marker.rewords)
        return reword(marker.number, marker.text);
    std::vector<AddedMarker> markers = stored();
    const auto found = std::ranges::find(markers, marker.number, &AddedMarker::number);
    if (!canAdd() || found == markers.end() || *found == tidied(marker))
        return;
    *found = tidied(marker);
    keep(markers);
}

void Markers::remove(qint64 number)
{
    std::vector<AddedMarker> markers = stored();
    if (canAdd()
        && std::erase_if(markers, [number](const AddedMarker& each) { return each.number == number; }) > 0)
        keep(markers);
}

void Markers::askToAddAt(Timestamp time)
{
    if (canAdd())
        Q_EMIT editorRequested({.time = tidied({.time = time}).time});
}

void Markers::askToEdit(qint64 number)
{
    const std::vector<AddedMarker> markers = editable();
    const auto found = std::ranges::find(markers, number, &AddedMarker::number);
    if (canAdd() && found != markers.end())
        Q_EMIT editorRequested(*found);
}

void Markers::keep(const std::vector<AddedMarker>& markers)
{
    m_session.documents().annotate([&](site::Annotations& annotations) { annotations.markers = markers; });
    Q_EMIT changed();
}

void Markers::noteWritten(const QString& path, const std::vector<AddedMarker>& written)
{
    const Document* document = m_session.documents().current();
    if (!document || document->path() != path) // otherwise it was saved there before
        return;
    std::vector<AddedMarker> left = stored();
    std::erase_if(left, [&](const AddedMarker& marker) { return std::ranges::count(written, marker) > 0; });
    if (document->annotations() != site::Annotations()) // the file's content, by which they are found, is new
        keep(left);
    if (!written.empty()) // its records now have other numbers than those on show
        m_session.documents().open(path);
}

} // namespace arcscope::gui
