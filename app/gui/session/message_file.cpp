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
    returnToOwn();
}

void MessageFile::returnToOwn()
{
    if (m_cameWithSource)
        use({}, {}, true);
    if (const QString last = userSettings().value(messageFileKey).toString(); !last.isEmpty())
        tryToOpen(last);
    m_cameWithSource = false;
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
        if (m_path.isEmpty() && !platform::exists(path))
            close();
    }
}

void MessageFile::open(const QString& nameOrPath)
{
    const QString path = messages::descriptionPath(nameOrPath);
    use(messages::isBuiltIn(path) ? path : platform::absolutePath(path), messages::loadDescription(path));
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
    use(platform::absolutePath(path), saved);
}

void MessageFile::close()
{
    use({}, {}, m_cameWithSource); // closing a demo's leaves the user's own for the next trace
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
        !cameWithSource && userSettings().value(messageFileKey).toString() != kept)
        userSettings().setValue(messageFileKey, kept);
    m_session.decoding().setMessages(description);
    Q_EMIT changed();
}

// A demo's description lasts as long as its trace, unless the user's own has some of its messages. The user's
// own may have been made for another network, so a notice tells of it.
void MessageFile::followTrace()
{
    if (m_cameWithSource)
        returnToOwn();
    const CaptureController& capture = m_session.capture();
    if (const QString path = capture.isRunning() ? capture.lastSource()->messages : QString();
        !path.isEmpty()) {
        try {
            const messages::Description offered = messages::loadDescription(path);
            const auto isKnown = [this](const messages::Message& each) {
                return description().named(each.name);
            };
            if (std::ranges::none_of(offered.all(), isKnown))
                return use(path, offered, true);
        } catch (const Error& error) {
            m_session.notices().report(error);
        }
    }
    if (!m_path.isEmpty()) {
        m_session.notices().post({Tone::Accent,
                                  Tr::tr("Messages are described by %1.").arg(QFileInfo(m_path).fileName()),
                                  Tr::tr("Close the Description"), [this] { close(); }, "messages"});
    }
}

} // namespace arcscope::gui
