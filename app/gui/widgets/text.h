// Text for labels, menus and tool tips. Qt guesses at markup in all three; these keep a user's text as text.
#pragma once

#include <QLabel>

namespace arcscope::gui {

enum class TextStyle { Plain, Muted, Heading, Title };

QLabel* makeLabel(const QString& text, TextStyle style = TextStyle::Plain);
QLabel* makeParagraph(const QString& text, TextStyle style = TextStyle::Plain); // wraps

QString plainToolTip(const QString& text);
QString plainMenuText(QString text);

// "12,480", with the locale's separator.
QString groupedNumber(quint64 number);

// "1 packet", "12,480 packets". Both forms are translated strings; only `many` holds a %1.
QString counted(quint64 number, const QString& one, const QString& many);

// Joins the parts that are not empty with " · ".
QString dotted(QStringList parts);

} // namespace arcscope::gui
