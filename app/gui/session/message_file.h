// The file that describes the user's messages. While a site is open, it is in the site's folder. It is read
// again when another program changes it. DecodeSettings hands its description to everything that decodes.
#pragma once

#include "core/messages/description.h"

#include <QFileSystemWatcher>

#include <functional>

namespace arcscope::gui {

class Session;

class MessageFile : public QObject {
    Q_OBJECT

public:
    using Change = std::function<messages::Description(const messages::Description&)>;

    using Renaming = std::pair<QString, QString>; // the old and the new name of a message or a field

    static QString renamed(const QString& field, const Renaming& renaming);

    explicit MessageFile(Session& session);

    const QString& path() const { return m_path; } // empty while there is none
    const messages::Description& description() const;

    // Whether edits can be saved in it. One that is built in, or came with a demo, must be saved as another.
    bool isUsersOwn() const;

    bool isChosen() const { return !m_path.isEmpty() && !m_cameWithSource; } // by the user, or by the site

    // These throw an Error, and then change nothing.
    void open(const QString& nameOrPath);
    void save(const QString& path, const Change& change, const Renaming& renaming = {});

    void close();

Q_SIGNALS:
    void aboutToRename(const arcscope::gui::MessageFile::Renaming& renaming);
    void changed();

private:
    void choose(const QString& path, const messages::Description& description);
    void use(const QString& path, const messages::Description& description, bool cameWithSource = false);
    void followTrace();
    void followSite();
    void tryToRead(const QString& path);

    Session& m_session;
    QString m_path;
    QString m_pathOfSite; // as of the last change to the site
    bool m_cameWithSource = false;
    bool m_isBroken = false; // the file, since it was last read
    QFileSystemWatcher m_watcher;
};

} // namespace arcscope::gui
