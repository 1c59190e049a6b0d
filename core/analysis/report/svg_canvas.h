// A canvas that writes SVG, in the colours for paper.
#pragma once

#include "core/analysis/report/canvas.h"

namespace arcscope::analysis {

class SvgCanvas final : public Canvas {
public:
    void curve(QPointF from, QPointF control, QPointF to, const Stroke& stroke) override;
    void polygon(const std::vector<QPointF>& corners, const Fill& fill) override;
    void box(const QRectF& area, double radius, std::optional<Fill> fill,
             std::optional<Stroke> stroke) override;
    void text(QPointF anchor, const QString& text, const Lettering& lettering) override;

    // One element, which is a file by itself and may also stand within HTML.
    QString toSvg(QSizeF size, const QString& title) const;

private:
    QString m_body;
};

} // namespace arcscope::analysis
