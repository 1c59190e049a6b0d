// Small pieces of text for people.
#pragma once

#include <QStringList>

namespace arcscope {

// "12,480", with the locale's separator.
QString groupedNumber(quint64 number);

// "1 packet", "12,480 packets". Both forms are translated strings; only `many` holds a %1.
QString counted(quint64 number, const QString& one, const QString& many);

QString packetCount(quint64 count); // "1 packet", "12,480 packets"

// Joins the parts that are not empty with " · ".
QString dotted(QStringList parts);

} // namespace arcscope
