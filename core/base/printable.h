// Shows text that came from a user, a file or a packet, so that it cannot affect what stands around it.
//
// Control characters, direction controls and noncharacters are spelled out as \n, \x1b or \u202e, and a byte
// of a file name that is not UTF-8 as \xe9. Arabic and Hebrew are put between U+2068 and U+2069, so that they
// read from right to left and reorder nothing else (Unicode Standard Annex 9, 2.4).
// All of this is for display only. Files and JSON get the text as it is.
#pragma once

#include <QString>

namespace arcscope {

// For one name, note or other value, before it goes into a sentence, a label or a cell.
QString printable(const QString& value);

enum class LineBreaks {
    None,
    Indented, // only those before an indented line, which cannot pass for a message of its own
    All,      // and tabs
};

// For a whole message, on its way out. What printable() gave stays as it is, and so do these line breaks.
QString printableMessage(const QString& message, LineBreaks kept = LineBreaks::Indented);

// For a value that scripts compare: the spelling without the two marks.
QString spelledOut(const QString& value);

// Whether the functions above spell it out.
bool isUnprintable(char32_t character);

// True when a start of printable text ends between the two marks. A line must not be broken there.
bool endsInIsolate(QStringView start);

// The first characters of printable text and an ellipsis.
QString cutShort(const QString& text, qsizetype length);

} // namespace arcscope
