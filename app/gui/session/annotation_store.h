// A settings file with a group for each trace, for what the user adds to traces that are never changed.
#pragma once

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QCryptographicHash>
#include <QSettings>

namespace arcscope::gui {

class AnnotationStore : public QSettings {
public:
    // Throws an input Error for a store of a newer version.
    explicit AnnotationStore(const QString& name)
        : QSettings("arcscope", name)
    {
        if (value("version").toInt() > version) {
            throw Error(Error::Kind::Input, Tr::tr("%1 is from a newer Arcscope.").arg(fileName()),
                        Tr::tr("Update Arcscope to see what it holds, or to add to it."));
        }
    }

    static QString groupOf(const QString& tracePath)
    {
        return QCryptographicHash::hash(tracePath.toUtf8(), QCryptographicHash::Sha1).toHex();
    }

    // Throws a disk Error.
    void commit()
    {
        setValue("version", version);
        sync();
        if (status() != QSettings::NoError) {
            throw Error(Error::Kind::Disk, Tr::tr("What you typed could not be kept in %1.").arg(fileName()),
                        Tr::tr("Save the trace to keep it."));
        }
    }

private:
    static constexpr int version = 1;
};

} // namespace arcscope::gui
