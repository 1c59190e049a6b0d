#include "app/gui/session/recent_files.h"

#include "app/gui/settings/user_settings.h"

namespace arcscope::gui {

namespace {

constexpr auto recentKey = "files/recent";
constexpr qsizetype maxRecentFiles = 12;

} // namespace

QStringList RecentFiles::paths() const
{
    QStringList stored = userSettings().value(recentKey).toStringList();
    stored.removeAll(QString());
    return stored.mid(0, maxRecentFiles);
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
    userSettings().setValue(recentKey, paths);
    Q_EMIT changed();
}

} // namespace arcscope::gui
