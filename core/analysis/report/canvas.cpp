#include "core/analysis/report/canvas.h"

namespace arcscope::analysis {

std::uint32_t paperColour(Ink ink)
{
    constexpr std::uint32_t colours[] = {0x1c232b, 0x5c6773, 0x0b66b0, 0x00775a, 0x935a00,
                                         0xb92d1c, 0x8a3f9e, 0xd3d6da, 0xffffff};
    return colours[int(ink)];
}

QString paperColourText(Ink ink)
{
    return QString("#%1").arg(paperColour(ink), 6, 16, QChar('0'));
}

double roughWidth(const QString& text, double size)
{
    constexpr char16_t firstWideLetter = 0x2E80;
    double width = 0;
    for (const QChar c : text)
        width += c.unicode() >= firstWideLetter ? 1 : c.isUpper() || c.isDigit() ? 0.68 : 0.56;
    return width * size;
}

} // namespace arcscope::analysis
