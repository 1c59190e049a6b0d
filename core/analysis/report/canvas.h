// What the figures are drawn on. The window paints, and the report writes SVG, so both show the same.
#pragma once

#include "core/arcnet/node_id.h"

#include <QRectF>

#include <optional>
#include <vector>

namespace arcscope::analysis {

// What a colour means. A canvas chooses the colours.
enum class Ink : std::uint8_t { Plain, Muted, Accent, Good, Warning, Error, Special, Rule, Ground };

struct Fill {
    Ink ink = Ink::Plain;
    double opacity = 1;
};

struct Stroke {
    Ink ink = Ink::Plain;
    double width = 1;
    double opacity = 1;
    bool dashed = false;
};

struct Lettering {
    enum class Align : std::uint8_t { Start, Middle, End };

    Ink ink = Ink::Plain;
    Align align = Align::Start;
    double size = 12;
    bool bold = false;
    double room = 1e6; // longer text is cut short, with an ellipsis
    double angle = 0;  // clockwise, in degrees
};

class Canvas {
public:
    virtual ~Canvas() = default;

    virtual void curve(QPointF from, QPointF control, QPointF to, const Stroke& stroke) = 0;
    virtual void polygon(const std::vector<QPointF>& corners, const Fill& fill) = 0;
    virtual void box(const QRectF& area, double radius, std::optional<Fill> fill,
                     std::optional<Stroke> stroke) = 0;

    // The anchor is halfway up the letters. The text is plain.
    virtual void text(QPointF anchor, const QString& text, const Lettering& lettering) = 0;

    // Where a click means this node.
    virtual void hotspot(const QRectF& /*area*/, arcnet::NodeId /*id*/) { }

    void line(QPointF from, QPointF to, const Stroke& stroke) { curve(from, (from + to) / 2, to, stroke); }
    void bar(const QRectF& area, const Fill& fill) { box(area, 0, fill, {}); }
};

// The colours on white paper, as 0xRRGGBB.
std::uint32_t paperColour(Ink ink);
QString paperColourText(Ink ink); // "#1c232b"

// About how wide a text will be, for laying out without a font at hand.
double roughWidth(const QString& text, double size);

} // namespace arcscope::analysis
