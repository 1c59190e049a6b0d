#include "core/base/one_line.h"

namespace arcscope {

QString oneLine(QString text)
{
    constexpr qsizetype longestLabel = 200;
    for (QChar& c : text) {
        if (c.category() == QChar::Other_Control || c.category() == QChar::Separator_Line
            || c.category() == QChar::Separator_Paragraph || c.isNonCharacter())
            c = ' ';
    }
    text = text.normalized(QString::NormalizationForm_C).trimmed().left(longestLabel);
    if (!text.isEmpty() && text.back().isHighSurrogate())
        text.chop(1);
    return text;
}

} // namespace arcscope
