#include "app/gui/session/released_annotations.h"

#include "app/gui/settings/user_settings.h"
#include "core/base/one_line.h"
#include "core/base/tr.h"
#include "core/platform/file_system.h"

#include <QCryptographicHash>

namespace arcscope::gui {

namespace {

constexpr auto takenOverKey = "files/takenOver";

QString groupOf(const QString& tracePath)
{
    return QCryptographicHash::hash(platform::toNative(tracePath), QCryptographicHash::Sha1).toHex();
}

SettingsFile openStore(const QString& name)
{
    SettingsFile store(name);
    if (store.value("version").toInt() > 1) {
        throw Error(Error::Kind::Input, Tr::tr("%1 is from a newer Arcscope.").arg(store.fileName()),
                    Tr::tr("Update Arcscope to see what it holds, or to add to it."));
    }
    return store;
}

Timestamp timeOfEntry(const QVariantMap& entry)
{
    return Timestamp(Duration(entry.value("time").toLongLong()));
}

} // namespace

std::optional<site::Annotations> annotationsByPath(const QString& tracePath)
{
    const QString group = groupOf(tracePath);
    if (userSettings().value(takenOverKey).toStringList().contains(group))
        return std::nullopt;
    site::Annotations found;
    for (const QString& line : openStore("names").value(group).toStringList())
        found.names.add(trace::Event::parse(viewOf(line.toUtf8())));
    for (const QVariantMap& entry : openStore("comments").array(group))
        found.comments[{entry.value("number").toULongLong(), timeOfEntry(entry)}] =
            entry.value("text").toString().toStdString();
    for (const QVariantMap& entry : openStore("markers").array(group))
        found.markers.push_back({std::max(entry.value("number").toInt(), 1), timeOfEntry(entry),
                                 oneLine(entry.value("text").toString())});
    return found == site::Annotations() ? std::nullopt : std::optional(found);
}

void noteTakenOver(const QString& tracePath)
{
    userSettings().setValue(takenOverKey,
                            userSettings().value(takenOverKey).toStringList() << groupOf(tracePath));
}

} // namespace arcscope::gui
