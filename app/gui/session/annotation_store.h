// A settings file with a group for each trace, for what the user adds to traces that are never changed.
#pragma once

#include "app/gui/settings/settings_file.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/platform/file_system.h"

#include <QCryptographicHash>

namespace arcscope::gui {

class AnnotationStore : public SettingsFile {
public:
    // Throws an input Error for a store of a newer version.
    explicit AnnotationStore(const QString& name)
        : SettingsFile(name)
    {
        if (value("version").toInt() > version) {
            throw Error(Error::Kind::Input, Tr::tr("%1 is from a newer Arcscope.").arg(fileName()),
                        Tr::tr("Update Arcscope to see what it holds, or to add to it."));
        }
    }

    static QString groupOf(const QString& tracePath)
    {
        return QCryptographicHash::hash(platform::toNative(tracePath), QCryptographicHash::Sha1).toHex();
    }

    // Throws a disk Error.
    void save()
    {
        setValue("version", version);
        try {
            commit();
        } catch (const Error& error) {
            throw Error(Error::Kind::Disk,
                        Tr::tr("What you typed could not be kept.") + ' ' + error.message(),
                        Tr::tr("Save the trace to keep it."));
        }
    }

private:
    static constexpr int version = 1;
};

} // namespace arcscope::gui
