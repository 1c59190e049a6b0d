#include "core/base/repeated_option.h"

#include "core/base/tr.h"

namespace arcscope {

QString repeatedOptionWarning(const QString& option, const QStringList& values)
{
    QStringList ignored;
    for (const QString& value : values) {
        if (value != values.last())
            ignored << Tr::tr("“%1”").arg(value);
    }
    if (ignored.isEmpty())
        return {};
    return Tr::tr("%1 is specified more than once, and only the last value is used. Ignored: %2.")
        .arg(option, ignored.join(", "));
}

} // namespace arcscope
