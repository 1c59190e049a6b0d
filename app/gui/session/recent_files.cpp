#include "app/gui/session/recent_files.h"

#include "app/gui/settings/user_settings.h"

namespace arcscope::gui {

RecentFiles::RecentFiles(QString key, qsizetype most)
    : m_key(std::move(key))
    , m_most(most)
{
}

QStringList RecentFiles::paths() const
{
    QStringList stored = userSettings().value(m_key).toStringList();
    stored.removeAll(QString());
    return stored.mid(0, m_most);
}

void RecentFiles::add(const QString& path)
{
    QStringList list = QStringList(path) + paths();
    list.removeDuplicates();
    keep(list);
}

void RecentFiles::remove(const QString& path)
{
    if (QStringList list = paths(); list.removeAll(path) > 0)
        keep(list);
}

void RecentFiles::keep(const QStringList& paths)
{
    userSettings().setValue(m_key, paths);
    Q_EMIT changed();
}

} // namespace arcscope::gui
