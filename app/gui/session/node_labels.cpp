#include "app/gui/session/node_labels.h"

#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnosis_settings.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/name_store.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "core/analysis/names_file.h"
#include "core/base/phrases.h"
#include "core/base/tr.h"
#include <variant>

namespace arcscope::gui {

using trace::NodeNames;

NodeLabels::NodeLabels(Session& session)
    : m_session(session)
{
    connect(&session.documents(), &DocumentManager::replaced, this, &NodeLabels::takeOverDocument);
}

void NodeLabels::takeOverDocument()
{
    const NodeNames earlier = m_names;
    const Document* document = m_session.documents().current();
    m_unsaved = {};
    try {
        if (document && !document->path().isEmpty())
            m_unsaved = loadRememberedNames(document->path());
    } catch (const Error& error) {
        m_session.notices().postLater(Notice::of(error));
    }
    m_given = m_unsaved;
    if (document && !m_forNextTrace.empty())
        return set(std::exchange(m_forNextTrace, {}));

    // They are offered and not assumed, because the laptop may have moved to another plant.
    if (m_session.capture().isRunning() && !earlier.labelled().empty()
        && !m_session.diagnosisSettings().baseline()) {
        m_session.notices().postLater({Tone::Accent, Tr::tr("The last trace had names for its nodes."),
                                       Tr::tr("Use Them Here"), [this, earlier] { set(earlier); }});
    }
}

void NodeLabels::set(const NodeNames& labels)
{
    const Document* document = m_session.documents().current();
    if (!document)
        return m_forNextTrace.merge(labels);
    m_given.merge(labels);
    const auto announce = qScopeGuard([this] { Q_EMIT givenChanged(); });
    if (std::ranges::all_of(labels.toEvents(),
                            [this](const auto& event) { return m_session.capture().record(event); }))
        return;

    const bool isFirst = m_unsaved.empty();
    m_unsaved.merge(labels);
    try {
        if (!document->path().isEmpty())
            rememberNames(document->path(), m_unsaved);
        if (isFirst) {
            m_session.notices().post(
                {Tone::Accent,
                 Tr::tr("The file stays as it is. Save As makes a copy with the names in it.")});
        }
    } catch (const Error& error) {
        m_session.notices().report(error);
    }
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
    m_session.jobs().start(this, read, done, m_session.notices().reporter());
}

void NodeLabels::takeImported(const NodeNames& labels)
{
    set(labels);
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
    NodeNames latest = m_names;
    latest.merge(m_given);
    return latest.label(id);
}

} // namespace arcscope::gui
