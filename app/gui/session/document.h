// The trace that the window shows, live or from a file, as it stood at the last refresh. Window's thread
// only.
#pragma once

#include "app/gui/session/provenance.h"
#include "core/site/annotations.h"
#include "core/trace/store.h"

namespace arcscope::line {
class LineSpool;
}

namespace arcscope::gui {

class Document {
public:
    Document(std::shared_ptr<trace::Store> store, QString title, QString path,
             std::shared_ptr<const line::LineSpool> spool = {});

    // Takes a new snapshot. True when anything differs from the last.
    bool refresh();
    void stopReading() { m_store->cancel(); }

    const QString& title() const { return m_title; }
    const QString& path() const { return m_path; } // empty for a pipe
    void setSavedAs(const QString& path);

    // The user's comments stand in for the file's.
    const site::Annotations& annotations() const { return m_annotations; }
    void setAnnotations(site::Annotations annotations);

    const trace::Snapshot& snapshot() const { return m_snapshot; }
    const std::optional<Provenance>& provenance() const { return m_provenance; }

    // Null unless the trace is made from samples. Its path is then not that of a pcap or a pcapng.
    std::shared_ptr<const line::LineSpool> spool() const;

private:
    std::shared_ptr<trace::Store> m_store;
    std::shared_ptr<const line::LineSpool> m_spool;
    QString m_title;
    QString m_path;
    site::Annotations m_annotations;
    trace::Snapshot m_snapshot{.state = trace::Snapshot::State::Loading, .progress = 0};
    std::optional<Provenance> m_provenance;
};

} // namespace arcscope::gui
