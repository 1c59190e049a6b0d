#include "core/platform/file.h"

#include "core/base/tr.h"

namespace arcscope::platform {

Error cannotWrite(const QString& name, const QString& reason)
{
    return {Error::Kind::Disk, Tr::tr("Cannot write to %1: %2.").arg(name, reason),
            Tr::tr("Check that the folder exists, is writable and has free space.")};
}

Error alreadyRecording(const QString& name)
{
    return {Error::Kind::Disk, Tr::tr("Another capture is being recorded to %1.").arg(name),
            Tr::tr("Choose another name.")};
}

} // namespace arcscope::platform
