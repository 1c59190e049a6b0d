// Draws the figures of a diagnosis with a QPainter, in the window's colours or in those for paper.
#pragma once

#include "app/gui/theme/theme.h"
#include "core/analysis/report/figures.h"

#include <QImage>

class QPainter;

namespace arcscope::gui {

struct Hotspot {
    QRectF area;
    arcnet::NodeId id;
};

Tone toneOf(analysis::Ink ink);

class PainterCanvas final : public analysis::Canvas {
public:
    enum class Colours { Window, Paper }; // only the second may be used off the window's thread

    PainterCanvas(QPainter& painter, Colours colours);

    void curve(QPointF from, QPointF control, QPointF to, const analysis::Stroke& stroke) override;
    void polygon(const std::vector<QPointF>& corners, const analysis::Fill& fill) override;
    void box(const QRectF& area, double radius, std::optional<analysis::Fill> fill,
             std::optional<analysis::Stroke> stroke) override;
    void text(QPointF anchor, const QString& text, const analysis::Lettering& lettering) override;
    void hotspot(const QRectF& area, arcnet::NodeId id) override { m_hotspots.push_back({area, id}); }

    const std::vector<Hotspot>& hotspots() const { return m_hotspots; }

private:
    QColor colourOf(analysis::Ink ink, double opacity = 1) const;
    QPen penOf(const analysis::Stroke& stroke) const;

    QPainter& m_painter;
    std::vector<QColor> m_inks;
    std::vector<Hotspot> m_hotspots;
};

// On white, with so many pixels to each of the figure's. For any thread.
QImage toImage(analysis::Figure figure, const analysis::Diagnosis& diagnosis, double scale);

} // namespace arcscope::gui
