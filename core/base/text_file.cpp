#include "core/base/text_file.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QFile>
#include <QFileInfo>
#include <QLocale>
#include <QSaveFile>

namespace arcscope {

QByteArray readSmallFile(const QString& path, qsizetype limit)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw Error(Error::Kind::Input, Tr::tr("The file does not exist.")).at(path);
    if (info.isDir())
        throw Error(Error::Kind::Input, Tr::tr("This is a folder, not a file.")).at(path);

    QFile file(path);
    QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.read(limit + 1) : QByteArray();
    if (file.error() != QFile::NoError)
        throw Error(Error::Kind::Input, Tr::tr("The file cannot be read: %1.").arg(file.errorString()))
            .at(path);
    if (bytes.size() > limit) {
        throw Error(Error::Kind::Input,
                    Tr::tr("The file is larger than %1.").arg(QLocale::c().formattedDataSize(limit, 0)),
                    Tr::tr("Is it the right file?"))
            .at(path);
    }
    return bytes;
}

void writeSmallFile(const QString& path, const QByteArray& bytes)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit())
        throw Error(Error::Kind::Disk, Tr::tr("%1 could not be written: %2.").arg(path, file.errorString()));
}

} // namespace arcscope
