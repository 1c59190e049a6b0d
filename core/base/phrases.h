// Small pieces of text for people.
#pragma once

#include <QStringList>

namespace arcscope {

// "12,480", with the locale's separator.
QString groupedNumber(quint64 number);

QString packetCount(quint64 count); // "1 packet", "12,480 packets"

// Joins the parts that are not empty with " · ".
QString dotted(QStringList parts);

} // namespace arcscope
