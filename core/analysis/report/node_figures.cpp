// The ring, and the grid of all IDs.

#include "core/analysis/report/node_marks.h"
#include "core/base/tr.h"

#include <cmath>
#include <numbers>
#include <ranges>

namespace arcscope::analysis {

using arcnet::NodeId;
using Align = Lettering::Align;

namespace {

constexpr std::size_t maxChords = 400;

// While each name can have a line of its own, the nodes are spaced evenly down both sides, and the ring grows
// taller than wide. Otherwise they go evenly round, and their IDs stand out like spokes, in as many tiers as
// it takes.
class RingDrawing {
public:
    RingDrawing(Canvas& canvas, const Picture& picture)
        : m_canvas(canvas)
        , m_picture(picture)
        , m_nodes(picture.diagnosis.nodes)
        , m_centre(picture.size.width() / 2, (picture.size.height() - legendHeight) / 2 + 2)
    {
        const auto count = double(m_nodes.size());
        const double rows = std::max(1.0, std::ceil(count / 2));
        const double tallest = std::max(20.0, m_centre.y() - (count > 24 ? 10 : 18));
        m_named = 2 * tallest / rows >= 12;
        if (m_named) {
            double longestName = 0;
            for (const Node& node : m_nodes)
                longestName = std::max(longestName, roughWidth(captionOf(picture.diagnosis, node), 12));
            const double widest =
                std::clamp(m_centre.x() - longestName - 52, m_centre.x() * 0.25, m_centre.x() * 0.6);
            m_radius = std::min(tallest, std::max(20.0, widest));
            m_halfHeight = std::clamp(rows * 15, m_radius, tallest);
            m_markRadius = std::min(14.0, m_halfHeight / rows * 0.9);
            return;
        }
        const double outer = std::min(m_centre.x(), m_centre.y()) - 6;
        for (m_tiers = 1;; ++m_tiers) {
            m_radius = std::max(20.0, outer - 8 - tierDepth * m_tiers);
            if (m_tiers == 3 || 2 * std::numbers::pi * (m_radius + 8) / count * m_tiers >= 9)
                break;
        }
        m_halfHeight = m_radius;
        m_markRadius = std::clamp(std::numbers::pi * m_radius / count - 0.3, 1.5, 6.0);
    }

    void draw()
    {
        const QPointF corner(m_radius, m_halfHeight);
        m_canvas.box({m_centre - corner, m_centre + corner}, m_radius, {}, Stroke{Ink::Rule, 2});
        if (m_named) { // the token's direction
            const QPointF top = m_centre - QPointF(0, m_halfHeight);
            m_canvas.polygon({top + QPointF(5, 0), top + QPointF(-4, -5), top + QPointF(-4, 5)},
                             {Ink::Muted});
        }
        drawChords();
        for (std::size_t index = 0; index < m_nodes.size(); ++index)
            drawNode(m_nodes[index], index);
    }

private:
    static constexpr double tierDepth = 20;

    // From the centre, clockwise from the top.
    QPointF offsetOf(std::size_t index) const
    {
        const std::size_t count = m_nodes.size();
        if (!m_named) {
            const double angle = 2 * std::numbers::pi * double(index) / double(count);
            return QPointF(std::sin(angle), -std::cos(angle)) * m_radius;
        }
        const std::size_t onRight = (count + 1) / 2;
        const bool right = index < onRight;
        const double y = m_halfHeight
            * (right ? double(2 * index + 1) / double(onRight) - 1
                     : 1 - double(2 * (index - onRight) + 1) / double(count - onRight));
        const double intoBend = std::max(0.0, std::abs(y) - (m_halfHeight - m_radius));
        return {(right ? 1 : -1) * std::sqrt(m_radius * m_radius - intoBend * intoBend), y};
    }

    // Broadcasts go to the centre.
    std::optional<QPointF> placeOf(NodeId id) const
    {
        const Node* node = m_picture.diagnosis.node(id);
        if (!node)
            return id.isBroadcast() ? std::optional(m_centre) : std::nullopt;
        return m_centre + offsetOf(node - m_nodes.data());
    }

    void drawChords()
    {
        std::map<std::pair<NodeId, NodeId>, std::uint64_t> bothWays;
        for (const Link& link : m_picture.diagnosis.links)
            bothWays[std::minmax(link.source, link.destination)] += link.packets;
        std::vector<Link> chords;
        chords.reserve(bothWays.size());
        for (const auto& [ends, packets] : bothWays)
            chords.push_back({ends.first, ends.second, packets});
        std::ranges::stable_sort(chords, std::greater(), &Link::packets);

        const Node* selected = m_picture.diagnosis.node(m_picture.selected.value_or(NodeId()));
        const double faintness = chords.size() > 100 ? 0.35 : chords.size() > 24 ? 0.45 : 1; // of a crowd
        const double thickest = std::max(1.0, std::min(m_markRadius / 2, 6.0) * faintness);
        bool broadcasts = false;
        for (std::size_t rank = 0; rank < chords.size(); ++rank) {
            const Link& chord = chords[rank];
            const bool chosen =
                selected && (chord.source == selected->id || chord.destination == selected->id);
            const std::optional<QPointF> from = placeOf(chord.source);
            const std::optional<QPointF> to = placeOf(chord.destination);
            if (!from || !to || (rank >= maxChords && !chosen))
                continue;
            const double weight = std::sqrt(double(chord.packets) / double(chords.front().packets));
            const double opacity = chosen ? 0.9
                : selected                ? 0.12 * faintness
                                          : (0.2 + 0.4 * weight) * faintness;
            const bool toAll = chord.source.isBroadcast();
            broadcasts |= toAll;
            m_canvas.curve(*from, toAll ? (*from + *to) / 2 : m_centre + ((*from + *to) / 2 - m_centre) * 0.4,
                           *to,
                           {toAll ? Ink::Muted : Ink::Accent, std::max(0.7, thickest * weight), opacity});
        }
        if (broadcasts) {
            m_canvas.box(squareAround(m_centre, 13), 13, Fill{Ink::Ground}, Stroke{Ink::Rule});
            m_canvas.text(m_centre, Tr::tr("all"), {Ink::Muted, Align::Middle, 11});
        }
    }

    void drawNode(const Node& node, std::size_t index)
    {
        const NodeLook look = lookOf(node);
        const QPointF at = m_centre + offsetOf(index);
        const double radius = look.standsOut() ? std::max(m_markRadius, 6.5) : m_markRadius;
        m_canvas.hotspot(squareAround(at, std::max(m_markRadius, 3.0)), node.id);
        if (m_named)
            drawName(node, look, at);
        else
            drawSpoke(node, look, index);
        drawSelection(m_canvas, m_picture, node.id, squareAround(at, radius + 2.5), radius + 2.5);
        drawNodeMark(m_canvas, squareAround(at, radius), radius, look,
                     holdsId() ? node.id.toString() : QString());
    }

    bool holdsId() const { return m_markRadius >= 10; }

    Lettering letteringOf(const Node& node, const NodeLook& look, bool toTheRight, double size) const
    {
        return {look.standsOut() || isAway(node) || node.state == NodeState::Missing ? look.ink : Ink::Plain,
                toTheRight ? Align::Start : Align::End, size,
                look.standsOut() || node.id == m_picture.selected};
    }

    void drawName(const Node& node, const NodeLook& look, QPointF at)
    {
        const bool isRight = at.x() >= m_centre.x();
        const QPointF foot = at + QPointF((isRight ? 1 : -1) * (m_markRadius + 7), 0);
        Lettering lettering = letteringOf(node, look, isRight, m_markRadius >= 6 ? 12 : 11);
        lettering.room = (isRight ? m_picture.size.width() - foot.x() : foot.x()) - 6;

        // The ID stands next to the mark, apart from the name, so that it is never cut off.
        const QString name = captionOf(m_picture.diagnosis, node);
        const double boldness = lettering.bold ? 1.12 : 1;
        const double indent = holdsId()
            ? 0
            : roughWidth(m_nodes.back().id.toString(), lettering.size) + (name.isEmpty() ? 0 : 7);
        const double width = std::min(lettering.room, indent + roughWidth(name, lettering.size) * boldness);
        const QRectF area(isRight ? foot.x() : foot.x() - width, foot.y() - 7, width, 14);
        if (look.standsOut() && width > 0)
            m_canvas.box(area.adjusted(-4, 0, 4, 0), 4, Fill{look.ink, 0.14}, {});
        m_canvas.hotspot(area.adjusted(0, 1, 0, -1), node.id);
        if (!holdsId()) {
            Lettering number = lettering;
            number.ink = number.ink == Ink::Plain && !name.isEmpty() ? Ink::Muted : number.ink;
            m_canvas.text(foot, node.id.toString(), number);
        }
        lettering.room -= indent;
        m_canvas.text(foot + QPointF(isRight ? indent : -indent, 0), name, lettering);
    }

    void drawSpoke(const Node& node, const NodeLook& look, std::size_t index)
    {
        const QPointF direction = offsetOf(index) / m_radius;
        const QPointF at = m_centre + offsetOf(index);
        const bool isRight = direction.x() >= 0;
        const QPointF foot = at + direction * (m_markRadius + 4 + tierDepth * double(index % m_tiers));
        Lettering lettering = letteringOf(node, look, isRight, m_tiers == 1 ? 10 : 9);
        lettering.angle =
            std::atan2(direction.y(), direction.x()) * 180 / std::numbers::pi + (isRight ? 0 : 180);
        m_canvas.text(foot, node.id.toString(), lettering);
        m_canvas.hotspot(squareAround(foot + direction * 8, 6), node.id);
        if (node.accused || node.id == m_picture.selected)
            drawNameInside(node, look, at - direction * 18, !isRight);
    }

    // Only the few that matter are named, and none over another.
    void drawNameInside(const Node& node, const NodeLook& look, QPointF foot, bool toTheRight)
    {
        const QString text = node.id.toString() + "  " + captionOf(m_picture.diagnosis, node);
        Lettering lettering = letteringOf(node, look, toTheRight, 11);
        lettering.room = std::min(m_radius * 0.8, roughWidth(text, 11) * 1.1);
        const QRectF area(foot.x() - 4 - (toTheRight ? 0 : lettering.room), foot.y() - 8, lettering.room + 8,
                          16);
        if (std::ranges::any_of(m_namesInside, [&](const QRectF& other) { return other.intersects(area); }))
            return;
        m_namesInside.push_back(area);
        m_canvas.box(area, 4, Fill{Ink::Ground, 0.9}, Stroke{lettering.ink, 1, 0.5});
        lettering.align = Align::Middle;
        m_canvas.text(area.center(), text, lettering);
    }

    Canvas& m_canvas;
    const Picture& m_picture;
    const std::vector<Node>& m_nodes;
    QPointF m_centre;
    double m_radius = 0; // of the bends, and so half the ring's width
    double m_halfHeight = 0;
    double m_markRadius = 0;
    bool m_named = false;
    int m_tiers = 1;
    std::vector<QRectF> m_namesInside;
};

} // namespace

void drawRing(Canvas& canvas, const Picture& picture)
{
    RingDrawing(canvas, picture).draw();
    drawLegend(canvas, picture, 6,
               picture.diagnosis.links.empty() ? QString() : Tr::tr("Thicker line: more packets"));
}

void drawGrid(Canvas& canvas, const Picture& picture)
{
    constexpr int side = gridSide;
    constexpr double margin = 8;
    const double width = std::min(44.0, (picture.size.width() - 2 * margin) / side);
    const double height = std::min(width, (picture.size.height() - legendHeight - 2 * margin) / side);
    const QPointF origin((picture.size.width() - side * width) / 2,
                         (picture.size.height() - legendHeight - side * height) / 2);
    const auto cellOf = [&](NodeId id) {
        const auto [row, column] = std::div(id.value(), side);
        return QRectF(origin + QPointF(column * width, row * height), QSizeF(width, height));
    };

    for (const NodeId id : NodeId::all()) {
        canvas.hotspot(cellOf(id), id);
        if (!picture.diagnosis.node(id))
            canvas.text(cellOf(id).center(), id.toString(),
                        {Ink::Muted, Align::Middle, std::min({10.0, height * 0.55, width * 0.36})});
    }
    // Backwards, so that no cell covers its neighbour's sign.
    for (const Node& node : std::views::reverse(picture.diagnosis.nodes)) {
        drawSelection(canvas, picture, node.id, cellOf(node.id), 5);
        drawNodeMark(canvas, cellOf(node.id).adjusted(2, 2, -2, -2), 4, lookOf(node), node.id.toString());
    }
    if (picture.selected && !picture.diagnosis.node(*picture.selected))
        drawSelection(canvas, picture, *picture.selected, cellOf(*picture.selected), 5);
    drawLegend(canvas, picture, 3,
               picture.diagnosis.mapped ? Tr::tr("No frame: free") : Tr::tr("No frame: not seen"));
}

} // namespace arcscope::analysis
