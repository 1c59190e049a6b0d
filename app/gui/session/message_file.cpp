#include "app/gui/session/message_file.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/saver.h"
#include "app/gui/session/session.h"
#include "app/gui/session/sites.h"
#include "core/base/tr.h"
#include "core/messages/description_file.h"
#include "core/platform/file_system.h"
#include "core/site/site_folder.h"
#include "core/trace/atomic_file.h"

#include <QTimer>

namespace arcscope::gui {

MessageFile::MessageFile(Session& session)
    : m_session(session)
{
    connect(&session.documents(), &DocumentManager::opened, this, &MessageFile::followTrace);
    connect(&session.sites(), &Sites::replaced, this, [this] {
        m_pathOfSite.clear();
        if (isChosen())
            use({}, {});
    });
    connect(&session.sites(), &Sites::changed, this, &MessageFile::followSite);

    // An editor may empty or remove the file before it writes the new one.
    auto* settled = new QTimer(this);
    settled->setSingleShot(true);
    settled->setInterval(300ms);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, settled, qOverload<>(&QTimer::start));
    connect(settled, &QTimer::timeout, this, [this] {
        if (isUsersOwn() && platform::exists(m_path))
            m_watcher.addPath(m_path);
        if (isUsersOwn())
            tryToRead(m_path);
    });
}

void MessageFile::followSite()
{
    const std::optional<site::Site>& site = m_session.sites().current();
    const QString path = site ? site->messagesPath() : QString();
    if (std::exchange(m_pathOfSite, path) != path)
        path.isEmpty() ? use({}, {}) : tryToRead(path);
}

const messages::Description& MessageFile::description() const
{
    return m_session.decoding().decodeAs().messages;
}

bool MessageFile::isUsersOwn() const
{
    return !m_path.isEmpty() && !m_cameWithSource && !messages::isBuiltIn(m_path);
}

void MessageFile::tryToRead(const QString& path)
{
    try {
        use(path, messages::loadDescription(path));
        if (std::exchange(m_isBroken, false))
            m_session.notices().post({.tone = Tone::Good,
                                      .text = Tr::tr("The message description has been read again."),
                                      .topic = "messages"});
    } catch (const Error& error) {
        m_isBroken = true;
        m_session.notices().postLater(
            {.tone = Tone::Warning,
             .text = Tr::tr("The message description was not read.") + ' ' + error.text(),
             .topic = "messages"});
    }
}

void MessageFile::open(const QString& nameOrPath)
{
    const QString path = messages::descriptionPath(nameOrPath);
    choose(messages::isBuiltIn(path) ? path : platform::absolutePath(path), messages::loadDescription(path));
}

QString MessageFile::renamed(const QString& field, const Renaming& renaming)
{
    const auto& [from, to] = renaming;
    return field == from || field.startsWith(from + '.') ? to + field.mid(from.size()) : field;
}

void MessageFile::save(const QString& path, const Change& change, const Renaming& renaming)
{
    // What another program has just written must not be overwritten.
    const bool isRead = isUsersOwn() && path == m_path && platform::exists(path);
    const QByteArray text = toToml(change(isRead ? messages::loadDescription(path) : description()));
    const messages::Description saved = messages::parseDescription(text, path);
    trace::saveFile(path, text, m_session.saver().traceInputs());
    if (renaming.first != renaming.second)
        Q_EMIT aboutToRename(renaming);
    choose(platform::absolutePath(path), saved);
}

void MessageFile::close()
{
    choose({}, {});
}

void MessageFile::choose(const QString& path, const messages::Description& description)
{
    if (!m_session.sites().current() || (path.isEmpty() && m_cameWithSource))
        return use(path, description);
    const auto change = [&](site::Site& site) {
        path.isEmpty() ? site.messages.clear() : takeMessages(site, path);
    };
    if (m_session.sites().change(change))
        use(m_session.sites().current()->messagesPath(), description);
}

void MessageFile::use(const QString& path, const messages::Description& description, bool cameWithSource)
{
    if (!m_watcher.files().isEmpty())
        m_watcher.removePaths(m_watcher.files());
    m_path = path;
    m_cameWithSource = cameWithSource;
    if (isUsersOwn())
        m_watcher.addPath(path);
    m_session.decoding().setMessages(description);
    Q_EMIT changed();
}

// A demo's description lasts as long as its trace, and never takes the place of the user's.
void MessageFile::followTrace()
{
    const CaptureController& capture = m_session.capture();
    const QString path = capture.isRunning() ? capture.lastSource()->messages : QString();
    try {
        if (!isChosen() && path != m_path)
            use(path, path.isEmpty() ? messages::Description() : messages::loadDescription(path),
                !path.isEmpty());
    } catch (const Error& error) {
        m_session.notices().report(error);
    }
}

} // namespace arcscope::gui
