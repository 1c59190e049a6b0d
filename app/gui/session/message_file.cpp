#include "app/gui/session/message_file.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/saver.h"
#include "app/gui/session/session.h"
#include "app/gui/settings/user_settings.h"
#include "core/base/tr.h"
#include "core/messages/description_file.h"
#include "core/platform/file_system.h"
#include "core/trace/atomic_file.h"

#include <QTimer>

namespace arcscope::gui {

namespace {

constexpr auto messageFileKey = "messages/file";

} // namespace

MessageFile::MessageFile(Session& session)
    : m_session(session)
{
    connect(&session.documents(), &DocumentManager::opened, this, &MessageFile::followTrace);

    // An editor may empty or remove the file before it writes the new one.
    auto* settled = new QTimer(this);
    settled->setSingleShot(true);
    settled->setInterval(300ms);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, settled, qOverload<>(&QTimer::start));
    connect(settled, &QTimer::timeout, this, [this] {
        if (isUsersOwn() && platform::exists(m_path))
            m_watcher.addPath(m_path);
        if (isUsersOwn())
            tryToOpen(m_path);
    });
    if (const QString last = userSettings().value(messageFileKey).toString(); !last.isEmpty())
        tryToOpen(last);
}

const messages::Description& MessageFile::description() const
{
    return m_session.decoding().decodeAs().messages;
}

bool MessageFile::isUsersOwn() const
{
    return !m_path.isEmpty() && !m_cameWithSource && !messages::isBuiltIn(m_path);
}

void MessageFile::tryToOpen(const QString& path)
{
    try {
        open(path);
    } catch (const Error& error) {
        m_session.notices().postLater(
            {.tone = Tone::Warning,
             .text = Tr::tr("The message description was not read.") + ' ' + error.text(),
             .topic = "messages"});
        if (m_path.isEmpty() && !platform::exists(path))
            close();
    }
}

void MessageFile::open(const QString& nameOrPath)
{
    const QString path = messages::descriptionPath(nameOrPath);
    use(messages::isBuiltIn(path) ? path : platform::absolutePath(path), messages::loadDescription(path));
}

void MessageFile::save(const QString& path, const Change& change)
{
    // What another program has just written must not be overwritten.
    const bool isRead = isUsersOwn() && path == m_path && platform::exists(path);
    const QByteArray text = toToml(change(isRead ? messages::loadDescription(path) : description()));
    const messages::Description saved = messages::parseDescription(text, path);
    trace::saveFile(path, text, m_session.saver().traceInputs());
    use(platform::absolutePath(path), saved);
}

void MessageFile::close()
{
    use({}, {});
}

void MessageFile::use(const QString& path, const messages::Description& description, bool cameWithSource)
{
    if (!m_watcher.files().isEmpty())
        m_watcher.removePaths(m_watcher.files());
    m_path = path;
    m_cameWithSource = cameWithSource;
    if (isUsersOwn())
        m_watcher.addPath(path);
    if (const QString kept = isUsersOwn() ? path : QString();
        userSettings().value(messageFileKey).toString() != kept)
        userSettings().setValue(messageFileKey, kept);
    m_session.decoding().setMessages(description);
    Q_EMIT changed();
}

// A demo's description lasts as long as its trace. The user's own may have been made for another one.
void MessageFile::followTrace()
{
    const CaptureController& capture = m_session.capture();
    const QString offered = capture.isRunning() ? capture.lastSource()->messages : QString();
    if (!m_path.isEmpty() && !m_cameWithSource) {
        m_session.notices().post({Tone::Accent,
                                  Tr::tr("Messages are described by %1.").arg(QFileInfo(m_path).fileName()),
                                  Tr::tr("Close the Description"), [this] { close(); }, "messages"});
    } else if (!offered.isEmpty()) {
        try {
            use(offered, messages::loadDescription(offered), true);
        } catch (const Error& error) {
            m_session.notices().report(error);
        }
    } else if (m_cameWithSource) {
        close();
    }
}

} // namespace arcscope::gui
