#include "app/gui/session/node_labels.h"

#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/session/sites.h"
#include "core/analysis/names_file.h"
#include "core/base/phrases.h"
#include "core/base/tr.h"
#include <variant>

namespace arcscope::gui {

using trace::NodeNames;

namespace {

// A site's notes are the technician's own, and a trace is often passed on.
NodeNames withoutNotes(const NodeNames& names)
{
    NodeNames result;
    for (const auto& [id, label] : names.all())
        result.set(id, {label.name, label.segment, label.location});
    return result;
}

} // namespace

NodeLabels::NodeLabels(Session& session)
    : m_session(session)
{
    connect(&session.documents(), &DocumentManager::replaced, this, &NodeLabels::takeOverDocument);
    connect(&session.sites(), &Sites::changed, this, &NodeLabels::gather);
}

void NodeLabels::takeOverDocument()
{
    m_recorded = {};
    gather();
    if (m_session.documents().current() && !m_forNextTrace.empty())
        set(std::exchange(m_forNextTrace, {}));
}

void NodeLabels::gather()
{
    const Document* document = m_session.documents().current();
    const std::optional<site::Site>& site = m_session.sites().current();
    if (site && document)
        record(withoutNotes(site->names));
    NodeNames given = m_recorded;
    if (document)
        given.merge(document->annotations().names);
    if (site)
        given.merge(site->names);
    if (std::exchange(m_given, given) != given)
        Q_EMIT givenChanged();
}

// Those that a running capture does not have yet.
void NodeLabels::record(const NodeNames& labels)
{
    for (const auto& [id, label] : labels.all()) {
        NodeNames one;
        one.set(id, label);
        const bool isKnown = m_recorded.all().contains(id) && m_recorded.label(id) == label;
        if (!isKnown && m_session.capture().record(one.toEvents().front()))
            m_recorded.merge(one);
    }
}

void NodeLabels::set(const NodeNames& labels)
{
    const Document* document = m_session.documents().current();
    if (labels.empty())
        return;
    if (m_session.sites().current()) {
        m_session.sites().change([&](site::Site& site) { site.names.merge(labels); });
    } else if (!document) {
        m_forNextTrace.merge(labels);
    } else if (m_session.capture().isRunning() && !m_session.capture().isStopping()) {
        record(labels);
    } else {
        if (document->annotations().names.empty())
            m_session.notices().post(
                {Tone::Accent,
                 Tr::tr("The file stays as it is. Save As makes a copy with the names in it.")});
        m_session.documents().annotate(
            [&](site::Annotations& annotations) { annotations.names.merge(labels); });
    }
    gather();
}

NodeNames NodeLabels::unsaved() const
{
    const Document* document = m_session.documents().current();
    NodeNames all = document ? document->annotations().names : NodeNames();
    if (const std::optional<site::Site>& site = m_session.sites().current();
        site && withoutNotes(site->names) != m_recorded)
        all.merge(withoutNotes(site->names));
    return all;
}

void NodeLabels::set(arcnet::NodeId id, const trace::NodeLabel& label)
{
    NodeNames one;
    one.set(id, label);
    set(one);
}

void NodeLabels::importFile(const QString& path, const std::function<void(const QByteArray&)>& askEncoding)
{
    using Import = std::variant<NodeNames, QByteArray>;
    const auto read = [path, mayAsk = bool(askEncoding)]() -> Import {
        QByteArray bytes = analysis::readNamesFile(path);
        if (mayAsk && text::decode(bytes, path, nullptr).legacy)
            return bytes;
        return analysis::parseNames(bytes, path);
    };
    const auto done = [this, askEncoding](const Import& result) {
        if (const auto* names = std::get_if<NodeNames>(&result))
            takeImported(*names);
        else
            askEncoding(std::get<QByteArray>(result));
    };
    m_session.notices().withdraw("names");
    m_session.jobs().start(this, read, done, m_session.notices().reporter("names"));
}

void NodeLabels::takeImported(const NodeNames& labels)
{
    NodeNames known = m_names;
    known.merge(m_given);
    set(labels.completedFrom(known));
    m_session.notices().post(
        {Tone::Good, Tr::tr("%Ln node(s) were named.", nullptr, labels.labelled().size())});
}

void NodeLabels::takeFromDiagnosis(const NodeNames& names)
{
    if (std::exchange(m_names, names) != names)
        Q_EMIT namesChanged();
}

trace::NodeLabel NodeLabels::labelOf(arcnet::NodeId id) const
{
    return (m_given.all().contains(id) ? m_given : m_names).label(id);
}

} // namespace arcscope::gui
