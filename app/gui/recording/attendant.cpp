#include "app/gui/recording/attendant.h"

#include "app/desktop/desktop.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"

#include <QApplication>
#include <QWidget>
#include <QtConcurrentRun>

namespace arcscope::gui {

Attendant::Attendant(Session& session, QWidget* window)
    : QObject(window)
    , m_session(session)
    , m_window(window)
{
    connect(&session, &Session::alerted, this, &Attendant::alert);
    connect(&m_sending, &QFutureWatcherBase::finished, this, [this] {
        m_shown[std::exchange(m_sendingTitle, {})] = m_sending.result();
        sendNext();
    });
    connect(&session.keptCaptures(), &KeptCaptures::changed, this, &Attendant::offerRecovery,
            Qt::SingleShotConnection);
    session.keptCaptures().refresh();
}

void Attendant::offerRecovery()
{
    for (const QString& problem : m_session.keptCaptures().problems())
        m_session.notify({Tone::Warning, problem});
    const std::vector<KeptCapture>& captures = m_session.keptCaptures().list();
    const auto newest = std::ranges::find(captures, true, &KeptCapture::interrupted);
    if (newest == captures.end())
        return;
    m_session.notify(
        {Tone::Warning,
         Tr::tr("A capture was interrupted at %1, as by a crash or a power cut. "
                "What it had recorded (%2) is kept.")
             .arg(newest->ended.toString("yyyy-MM-dd HH:mm:ss"), recording::describeSize(newest->bytes)),
         Tr::tr("Open It"), [this, path = newest->path] { m_session.open(path); }});
}

void Attendant::alert(const QString& title, const QString& text)
{
    QApplication::alert(m_window);
    m_unsent[title] = text;
    sendNext();
}

void Attendant::sendNext()
{
    if (!m_sendingTitle.isEmpty() || m_unsent.empty())
        return;
    const auto next = m_unsent.extract(m_unsent.begin());
    m_sendingTitle = next.key();
    m_sending.setFuture(QtConcurrent::run(desktop::notify, next.key(), next.mapped(), m_shown[next.key()]));
}

} // namespace arcscope::gui
