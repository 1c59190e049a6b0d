// The traces last opened, saved or captured, or the sites last opened, newest first. They are kept in the
// user's settings.
#pragma once

#include <QObject>
#include <QStringList>

namespace arcscope::gui {

class RecentFiles : public QObject {
    Q_OBJECT

public:
    RecentFiles(QString key, qsizetype most);

    QStringList paths() const;
    void add(const QString& path);
    void remove(const QString& path);

Q_SIGNALS:
    void changed();

private:
    void keep(const QStringList& paths);

    QString m_key;
    qsizetype m_most;
};

} // namespace arcscope::gui
