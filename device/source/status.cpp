#include "device/source/status.h"

#include "core/base/tr.h"

namespace arcscope::source {

QString describe(const Status& status)
{
    QStringList parts;
    if (status.rate)
        parts += describe(*status.rate);
    if (!status.mode)
        parts += status.id ? Tr::tr("%1 as node %2").arg(status.title, status.id->toString()) : status.title;
    else if (!status.capabilities.canSend || !status.id)
        parts += title(*status.mode).toLower();
    else if (status.onRing)
        parts += Tr::tr("joined as %1").arg(status.id->toString());
    else if (status.phase == Status::Phase::Capturing)
        parts += Tr::tr("joining as %1").arg(status.id->toString());
    else
        parts += Tr::tr("join as %1").arg(status.id->toString());
    return parts.join(" · ");
}

} // namespace arcscope::source
