#include "core/trace/file_set.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>

#include <set>

namespace arcscope::trace {

namespace {

QRegularExpressionMatch matchPart(const QString& path)
{
    static const QRegularExpression form(
        R"(\A(?<stem>.*)_(?<number>\d{5,12})_(?<time>\d{14})(?<extension>\.[^./]+)??(\.gz)?\z)");
    return form.match(path);
}

QString withExtension(const QString& set)
{
    return QFileInfo(set).suffix().isEmpty() ? set + ".pcapng" : set;
}

// By number, since local time can go back. Wireshark starts each run at 1 again, and then time must do.
QStringList inOrder(const QStringList& parts)
{
    std::vector<std::tuple<QString, qint64, QString>> keyed;
    std::set<qint64> numbers;
    for (const QString& path : parts)
        numbers.insert(numberOfPart(path));
    const bool numbersRepeat = std::ssize(numbers) < parts.size();
    for (const QString& path : parts)
        keyed.emplace_back(numbersRepeat ? matchPart(path).captured("time") : "", numberOfPart(path), path);
    std::ranges::sort(keyed);
    QStringList ordered;
    for (const auto& each : keyed)
        ordered << std::get<2>(each);
    return ordered;
}

QStringList partsInFolder(const QDir& folder)
{
    QStringList sets;
    for (const QString& name : folder.entryList(QDir::Files))
        sets << setOfPart(name);
    sets.removeDuplicates();
    sets.removeAll(QString());
    if (sets.size() > 1) {
        throw Error(Error::Kind::Input, Tr::tr("%1 holds several sets of files.").arg(folder.path()),
                    Tr::tr("Name one of them, such as %1.").arg(folder.filePath(sets.last())));
    }
    return sets.isEmpty() ? QStringList() : partsOf(folder.filePath(sets.first()));
}

} // namespace

QString nameOfPart(const QString& set, qint64 number, Timestamp start)
{
    const QString whole = withExtension(set);
    const qsizetype dot = whole.lastIndexOf('.');
    const QString time =
        QDateTime::fromSecsSinceEpoch(start.time_since_epoch() / 1s).toString("yyyyMMddHHmmss");
    return whole.left(dot) + '_' + QString::number(number).rightJustified(5, '0') + '_' + time
        + whole.mid(dot);
}

QString setOfPart(const QString& path)
{
    const QRegularExpressionMatch match = matchPart(path);
    return match.captured("stem") + match.captured("extension");
}

qint64 numberOfPart(const QString& path)
{
    return matchPart(path).captured("number").toLongLong();
}

QStringList partsOf(const QString& set)
{
    const QFileInfo place(set);
    const QString wanted = withExtension(place.fileName());
    QStringList parts;
    for (const QString& name : place.dir().entryList(QDir::Files | QDir::Hidden, QDir::Unsorted)) {
        if (const QString itsSet = setOfPart(name); !itsSet.isEmpty() && withExtension(itsSet) == wanted)
            parts << set.chopped(place.fileName().size()) + name;
    }
    return inOrder(parts);
}

QStringList filesOf(const QStringList& names)
{
    QStringList files;
    for (const QString& name : names) {
        const QFileInfo place(name);
        QStringList parts;
        if (name != "-" && !place.exists())
            parts = partsOf(name);
        else if (name != "-" && place.isDir())
            parts = partsInFolder(name);
        files << (parts.isEmpty() ? QStringList(name) : parts);
    }
    if (files.size() > maxFilesInASet) {
        throw Error(Error::Kind::Input,
                    Tr::tr("That is %1 files, and the limit for one trace is %2.")
                        .arg(files.size())
                        .arg(maxFilesInASet),
                    Tr::tr("Name only some of them."));
    }
    const QString set = setOfPart(files.value(0));
    const bool oneSet = !set.isEmpty()
        && std::ranges::all_of(files, [&](const QString& path) { return setOfPart(path) == set; });
    return oneSet ? inOrder(files) : files;
}

} // namespace arcscope::trace
