#include "core/base/phrases.h"

#include "core/base/tr.h"

#include <QLocale>

namespace arcscope {

QString groupedNumber(quint64 number)
{
    const QLocale locale; // the C locale does not group
    return (locale.language() == QLocale::C ? QLocale(QLocale::English) : locale).toString(number);
}

QString packetCount(quint64 count)
{
    return Tr::tr("%Ln packet(s)", nullptr, count);
}

QString dotted(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(" · ");
}

} // namespace arcscope
