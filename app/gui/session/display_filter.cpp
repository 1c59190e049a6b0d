#include "app/gui/session/display_filter.h"

#include "app/gui/session/decode_settings.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"
#include "core/filter/compose.h"

namespace arcscope::gui {

DisplayFilter::DisplayFilter(Session& session)
    : m_session(session)
{
    connect(&session.wholeTraceDiagnostician(), &Diagnostician::changed, this, &DisplayFilter::followNames);
    connect(&session.decoding(), &DecodeSettings::decodeAsChanged, this, &DisplayFilter::followDecoding);
    connect(&session.documents(), &DocumentManager::aboutToLeave, this, [this] {
        if (const QString link = std::exchange(m_linkText, {}); !link.isEmpty() && link == m_filter.text())
            set({});
    });
    connect(&session.documents(), &DocumentManager::commentsChanged, this, [this] {
        if (m_filter.fields().contains(decode::Field::FrameComment))
            Q_EMIT changed();
    });
}

void DisplayFilter::set(const filter::Filter& filter)
{
    m_compiledWith = m_session.labels().names();
    m_filter = filter;
    Q_EMIT changed();
}

void DisplayFilter::setForThisTrace(const filter::Filter& filter)
{
    m_linkText = filter.text();
    set(filter);
}

filter::Filter DisplayFilter::compile(const QString& text) const
{
    return filter::Filter::compile(
        text, [this] { return m_session.labels().names(); }, m_session.decoding().decodeAs().messages);
}

filter::Filter DisplayFilter::withinPeriod(const filter::Filter& filter) const
{
    return m_session.period().isWhole() ? filter
                                        : compile(filter::both(m_session.period().asFilter(), filter.text()));
}

// A name in the filter may now stand for another node, or for none.
void DisplayFilter::followNames()
{
    using State = trace::Snapshot::State;
    const Document* document = m_session.documents().current();
    const Diagnostician& diagnostician = m_session.wholeTraceDiagnostician();
    if (!document || !diagnostician.hasRecords() || m_session.labels().names() == m_compiledWith)
        return;
    const State state = document->snapshot().state;
    if (state != State::Following && (state == State::Loading || !diagnostician.isUpToDate()))
        return;
    m_compiledWith = m_session.labels().names();
    try {
        bool usesNames = false;
        const filter::Filter renewed = filter::Filter::compile(
            m_filter.text(),
            [&] {
                usesNames = true;
                return m_compiledWith;
            },
            m_session.decoding().decodeAs().messages);
        if (usesNames)
            set(renewed);
    } catch (const Error& error) {
        takeOff(error);
    }
}

// A signal in the filter may now lie elsewhere, or be gone.
void DisplayFilter::followDecoding()
{
    try {
        m_filter = m_filter.withMessages(m_session.decoding().decodeAs().messages);
        Q_EMIT changed();
    } catch (const Error& error) {
        takeOff(error);
    }
}

void DisplayFilter::takeOff(const Error& reason)
{
    m_session.notices().post(
        {Tone::Warning, Tr::tr("The filter %1 was removed. %2").arg(m_filter.text(), reason.text())});
    set({});
}

} // namespace arcscope::gui
