#include "app/gui/messages/description_menu.h"

#include "app/gui/session/message_file.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/saver.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/messages/lua_dissector.h"
#include "core/trace/atomic_file.h"

#include <QDir>
#include <QMenu>

namespace arcscope::gui {

namespace {

QStringList descriptionFilters()
{
    return {Tr::tr("Message descriptions") + " (*.toml)"};
}

QString suggestedName(const Session& session)
{
    const QString& path = session.messages().path();
    return path.isEmpty() ? "messages" : QFileInfo(path).completeBaseName();
}

void askWhereToSave(Session& session, QWidget* parent, const PathHandler& chosen)
{
    askToSave(parent, Tr::tr("Save the Message Description"), descriptionFilters(), suggestedName(session),
              chosen);
}

} // namespace

void withDescriptionPath(Session& session, QWidget* parent, const PathHandler& chosen)
{
    if (session.messages().isUsersOwn())
        chosen(QString(session.messages().path()));
    else
        askWhereToSave(session, parent, chosen);
}

DescriptionMenu::DescriptionMenu(Session& session)
    : m_session(session)
    , m_open(new QAction(Tr::tr("Open a Message &Description…"), this))
{
    setAccessibleName(Tr::tr("Message description"));
    setMenu(new QMenu(this));
    menu()->addAction(m_open);
    connect(m_open, &QAction::triggered, this, [this] {
        askToOpen(window(), Tr::tr("Open a Message Description"), descriptionFilters(),
                  [this](const QString& path) {
                      m_session.notices().attempt("messages", [&] { m_session.messages().open(path); });
                  });
    });
    m_needingFile << menu()->addAction(Tr::tr("Save &As…"), this, [this] {
        askWhereToSave(m_session, window(), [this](const QString& path) {
            m_session.notices().attempt("messages",
                                        [&] { m_session.messages().save(path, std::identity()); });
        });
    });
    m_needingFile << menu()->addAction(Tr::tr("Export for &Wireshark…"), this,
                                       [this] { exportForWireshark(); });
    m_needingFile << menu()->addAction(Tr::tr("&Close"), this, [this] { m_session.messages().close(); });
    connect(&session.messages(), &MessageFile::changed, this, &DescriptionMenu::refresh);
    refresh();
}

void DescriptionMenu::exportForWireshark()
{
    askToSave(window(), Tr::tr("Export for Wireshark"), {Tr::tr("Lua dissector") + " (*.lua)"},
              suggestedName(m_session), [this](const QString& path) {
                  m_session.notices().attempt("messages", [&] {
                      trace::saveFile(path, luaDissector(m_session.messages().description()),
                                      m_session.saver().inputs());
                      m_session.notices().post(
                          {Tone::Good,
                           Tr::tr("Saved %1. Copy it into Wireshark's folder for personal Lua plug-ins.")
                               .arg(QDir::toNativeSeparators(path))});
                  });
              });
}

void DescriptionMenu::refresh()
{
    const MessageFile& file = m_session.messages();
    const QString name = fontMetrics().elidedText(QFileInfo(file.path()).fileName(), Qt::ElideMiddle,
                                                  16 * fontMetrics().height());
    setText(file.path().isEmpty() ? Tr::tr("No description") : plainMenuText(name));
    setToolTip(file.isUsersOwn() ? plainToolTip(QDir::toNativeSeparators(file.path())) : QString());
    for (QAction* action : std::as_const(m_needingFile))
        action->setEnabled(!file.path().isEmpty());
}

} // namespace arcscope::gui
