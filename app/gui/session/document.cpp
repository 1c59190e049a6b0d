#include "app/gui/session/document.h"

#include "core/line/history/line_spool.h"

#include <QFileInfo>

namespace arcscope::gui {

Document::Document(std::shared_ptr<trace::Store> store, QString title, QString path,
                   std::shared_ptr<const line::LineSpool> spool)
    : m_store(std::move(store))
    , m_spool(std::move(spool))
    , m_title(std::move(title))
    , m_path(std::move(path))
{
}

bool Document::refresh()
{
    const auto extent = [this] {
        const int percent = int(100 * m_snapshot.progress); // samples may give no rows for a long time
        return std::tuple(m_snapshot.state, m_snapshot.firstRow, m_snapshot.endRow, percent);
    };
    const auto before = extent();
    const bool wasEmpty = m_snapshot.empty();

    m_snapshot.comments = std::exchange(m_snapshot, m_store->snapshot()).comments;

    if (wasEmpty && !m_snapshot.empty()) {
        trace::Cursor cursor(m_snapshot);
        if (const trace::Record* first = cursor.at(m_snapshot.firstRow))
            m_provenance = provenanceIn(*first);
    }
    return extent() != before;
}

std::shared_ptr<const line::LineSpool> Document::spool() const
{
    return m_spool && m_spool->hasBegun() ? m_spool : nullptr;
}

void Document::setAnnotations(site::Annotations annotations)
{
    const trace::Comments& comments = annotations.comments;
    if (comments != m_annotations.comments)
        m_snapshot.comments = comments.empty() ? nullptr : std::make_shared<const trace::Comments>(comments);
    m_annotations = std::move(annotations);
}

void Document::setSavedAs(const QString& path)
{
    m_path = path;
    m_title = QFileInfo(path).fileName();
}

} // namespace arcscope::gui
