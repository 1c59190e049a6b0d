#include "core/platform/small_file.h"

#include "core/base/tr.h"
#include "core/platform/file.h"
#include "core/platform/file_system.h"

#include <QFile>
#include <QLocale>

namespace arcscope::platform {

QByteArray readSmallFile(const QString& path, qsizetype limit)
{
    if (QFile resource(path); path.startsWith(":/") && resource.open(QIODevice::ReadOnly))
        return resource.readAll();
    if (!exists(path))
        throw Error(Error::Kind::Input, Tr::tr("The file does not exist.")).at(path);
    if (isFolder(path))
        throw Error(Error::Kind::Input, Tr::tr("This is a folder, not a file.")).at(path);

    File file(path == "-" ? "./-" : path, File::Access::Read);
    QByteArray bytes;
    for (Bytes piece(16 << 10); bytes.size() <= limit;) {
        while (!file.waitForBytes(1s)) { } // a named pipe may have no writer yet
        const std::size_t count = file.read(piece);
        if (count == 0)
            return bytes;
        bytes += toByteArray(ByteView(piece).first(count));
    }
    throw Error(Error::Kind::Input,
                Tr::tr("The file is larger than %1.").arg(QLocale::c().formattedDataSize(limit, 0)),
                Tr::tr("Is it the right file?"))
        .at(path);
}

} // namespace arcscope::platform
