#include "core/analysis/report/svg_canvas.h"

#include <QStringList>

#include "core/base/printable.h"
#include <cmath>

namespace arcscope::analysis {

namespace {

QString svgNumber(double value)
{
    return QString::number(std::round(value * 100) / 100, 'g', 8);
}

QString svgPoint(QPointF point)
{
    return svgNumber(point.x()) + ',' + svgNumber(point.y());
}

QString attribute(const char* name, const QString& value)
{
    return ' ' + QString(name) + "=\"" + value + '"';
}

QString attribute(const char* name, double value)
{
    return attribute(name, svgNumber(value));
}

QString fillAttributes(const std::optional<Fill>& fill)
{
    if (!fill)
        return attribute("fill", "none");
    return attribute("fill", paperColourText(fill->ink))
        + (fill->opacity < 1 ? attribute("fill-opacity", fill->opacity) : "");
}

QString strokeAttributes(const std::optional<Stroke>& stroke)
{
    if (!stroke)
        return {};
    return attribute("stroke", paperColourText(stroke->ink)) + attribute("stroke-width", stroke->width)
        + (stroke->opacity < 1 ? attribute("stroke-opacity", stroke->opacity) : "")
        + (stroke->dashed ? attribute("stroke-dasharray", "3,2") : "");
}

} // namespace

void SvgCanvas::curve(QPointF from, QPointF control, QPointF to, const Stroke& stroke)
{
    m_body += "<path" + attribute("d", 'M' + svgPoint(from) + " Q" + svgPoint(control) + ' ' + svgPoint(to))
        + fillAttributes({}) + strokeAttributes(stroke) + "/>\n";
}

void SvgCanvas::polygon(const std::vector<QPointF>& corners, const Fill& fill)
{
    QStringList points;
    for (const QPointF corner : corners)
        points << svgPoint(corner);
    m_body += "<polygon" + attribute("points", points.join(' ')) + fillAttributes(fill) + "/>\n";
}

void SvgCanvas::box(const QRectF& area, double radius, std::optional<Fill> fill, std::optional<Stroke> stroke)
{
    m_body += "<rect" + attribute("x", area.x()) + attribute("y", area.y()) + attribute("width", area.width())
        + attribute("height", area.height()) + (radius > 0 ? attribute("rx", radius) : "")
        + fillAttributes(fill) + strokeAttributes(stroke) + "/>\n";
}

void SvgCanvas::text(QPointF anchor, const QString& text, const Lettering& lettering)
{
    const QString whole = printableMessage(text, LineBreaks::None);
    qsizetype length = whole.size();
    while (length > 0 && roughWidth(whole.left(length), lettering.size) > lettering.room)
        --length;
    const QString shown = cutShort(whole, length);
    constexpr const char* anchors[] = {"start", "middle", "end"};
    constexpr double middleToBaseline = 0.35;
    m_body += "<text" + attribute("x", anchor.x())
        + attribute("y", anchor.y() + middleToBaseline * lettering.size)
        + attribute("font-size", lettering.size) + attribute("text-anchor", anchors[int(lettering.align)])
        + fillAttributes(Fill{lettering.ink}) + (lettering.bold ? attribute("font-weight", "bold") : "")
        + (lettering.angle != 0
               ? attribute("transform", "rotate(" + svgNumber(lettering.angle) + ',' + svgPoint(anchor) + ')')
               : "")
        + '>' + shown.toHtmlEscaped() + "</text>\n";
}

QString SvgCanvas::toSvg(QSizeF size, const QString& title) const
{
    SvgCanvas paper;
    paper.bar({{}, size}, {Ink::Ground});
    return "<svg" + attribute("xmlns", "http://www.w3.org/2000/svg") + attribute("width", size.width())
        + attribute("height", size.height())
        + attribute("viewBox", "0 0 " + svgNumber(size.width()) + ' ' + svgNumber(size.height()))
        + attribute("font-family", "sans-serif") + attribute("role", "img") + ">\n<title>"
        + title.toHtmlEscaped() + "</title>\n" + paper.m_body + m_body + "</svg>\n";
}

} // namespace arcscope::analysis
