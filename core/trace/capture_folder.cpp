#include "core/trace/capture_folder.h"

#include "core/platform/file.h"
#include "core/trace/file_set.h"

#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

namespace arcscope::trace {

// The generic locations, so that both programs use one folder.
QString captureFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/arcscope/captures";
}

QString createCaptureFile(const QString& folder, const QString& extension)
{
    QDir().mkpath(folder); // a failure shows below, with its reason
    const QString stem = folder + "/capture-" + QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss");
    for (int attempt = 1;; ++attempt) {
        QFile file(stem + (attempt == 1 ? QString() : '-' + QString::number(attempt)) + '.' + extension);
        if (!partsOf(file.fileName()).isEmpty())
            continue;
        if (file.open(QIODevice::WriteOnly | QIODevice::NewOnly))
            return file.fileName();
        if (!file.exists())
            throw platform::cannotWrite(folder, file.errorString());
    }
}

QString createScratchFolder()
{
    const QString folder =
        QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/arcscope";
    return QDir().mkpath(folder) ? folder : QDir::tempPath();
}

} // namespace arcscope::trace
