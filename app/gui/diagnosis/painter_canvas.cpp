#include "app/gui/diagnosis/painter_canvas.h"

#include <QApplication>
#include <QPainter>
#include <QPainterPath>

namespace arcscope::gui {

using analysis::Ink;

Tone toneOf(Ink ink)
{
    constexpr Tone tones[] = {Tone::Plain, Tone::Muted,    Tone::Accent, Tone::Good, Tone::Warning,
                              Tone::Error, Tone::Emulated, Tone::Muted,  Tone::Plain};
    return tones[int(ink)];
}

PainterCanvas::PainterCanvas(QPainter& painter, Colours colours)
    : m_painter(painter)
{
    painter.setRenderHint(QPainter::Antialiasing);
    for (int index = 0; index <= int(Ink::Ground); ++index)
        m_inks.push_back(colours == Colours::Paper ? QColor(paperColour(Ink(index)))
                                                   : colour(toneOf(Ink(index))));
    if (colours == Colours::Window) {
        m_inks[int(Ink::Rule)] = ruleColour();
        m_inks[int(Ink::Ground)] = QApplication::palette().color(QPalette::Base);
    }
}

QColor PainterCanvas::colourOf(Ink ink, double opacity) const
{
    QColor result = m_inks[int(ink)];
    result.setAlphaF(float(opacity));
    return result;
}

QPen PainterCanvas::penOf(const analysis::Stroke& stroke) const
{
    QPen pen(colourOf(stroke.ink, stroke.opacity), stroke.width, Qt::SolidLine, Qt::FlatCap);
    if (stroke.dashed)
        pen.setDashPattern({3 / stroke.width, 2 / stroke.width});
    return pen;
}

void PainterCanvas::curve(QPointF from, QPointF control, QPointF to, const analysis::Stroke& stroke)
{
    QPainterPath path(from);
    path.quadTo(control, to);
    m_painter.strokePath(path, penOf(stroke));
}

void PainterCanvas::polygon(const std::vector<QPointF>& corners, const analysis::Fill& fill)
{
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(colourOf(fill.ink, fill.opacity));
    m_painter.drawPolygon(corners.data(), int(corners.size()));
}

void PainterCanvas::box(const QRectF& area, double radius, std::optional<analysis::Fill> fill,
                        std::optional<analysis::Stroke> stroke)
{
    if (m_painter.hasClipping() && !m_painter.clipBoundingRect().intersects(area.adjusted(-2, -2, 2, 2)))
        return;
    m_painter.setPen(stroke ? penOf(*stroke) : Qt::NoPen);
    m_painter.setBrush(fill ? QBrush(colourOf(fill->ink, fill->opacity)) : Qt::NoBrush);
    m_painter.drawRoundedRect(area, radius, radius);
}

void PainterCanvas::text(QPointF anchor, const QString& text, const analysis::Lettering& lettering)
{
    QFont font = m_painter.font();
    font.setPixelSize(std::max(1, qRound(lettering.size)));
    font.setBold(lettering.bold);
    const QFontMetricsF metrics(font);
    const QString shown = metrics.elidedText(text, Qt::ElideRight, lettering.room);
    const double indent = metrics.horizontalAdvance(shown) * int(lettering.align) / 2;

    m_painter.save();
    m_painter.translate(anchor);
    m_painter.rotate(lettering.angle);
    m_painter.setFont(font);
    m_painter.setPen(colourOf(lettering.ink));
    m_painter.drawText(QPointF(-indent, metrics.capHeight() / 2), shown);
    m_painter.restore();
}

QImage toImage(analysis::Figure figure, const analysis::Diagnosis& diagnosis, double scale)
{
    const QSizeF size = naturalSize(figure, diagnosis);
    QImage image((size * scale).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(scale, scale);
    PainterCanvas canvas(painter, PainterCanvas::Colours::Paper);
    draw(figure, canvas, {diagnosis, size});
    return image;
}

} // namespace arcscope::gui
