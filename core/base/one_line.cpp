#include "core/base/one_line.h"

namespace arcscope {

QString oneLine(const QString& text)
{
    constexpr qsizetype longestLabel = 200;
    constexpr qsizetype longestDecomposed = 4 * longestLabel; // normalising takes quadratic time
    QString line = text.trimmed().left(longestDecomposed).normalized(QString::NormalizationForm_C);
    for (QChar& c : line) {
        if ((c.isSpace() && c.category() != QChar::Separator_Space) || c.isNonCharacter())
            c = ' ';
    }
    line = line.trimmed();
    if (line.size() <= longestLabel)
        return line;
    line.truncate(line[longestLabel - 2].isHighSurrogate() ? longestLabel - 2 : longestLabel - 1);
    return line + u'…';
}

} // namespace arcscope
