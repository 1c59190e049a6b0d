// The ring, and the grid of all IDs.

#include "core/analysis/report/figures.h"
#include "core/base/tr.h"

#include "core/base/printable.h"
#include <cmath>
#include <numbers>
#include <ranges>

namespace arcscope::analysis {

using arcnet::NodeId;
using Align = Lettering::Align;

namespace {

constexpr double legendHeight = 26;
constexpr std::size_t maxChords = 400;

QRectF squareAround(QPointF centre, double radius)
{
    return {centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius};
}

// Each state has its own outline or sign, so that colour is never the only cue.
void drawNodeMark(Canvas& canvas, const QRectF& area, double radius, NodeState state,
                  const QString& label = {})
{
    const Ink ink = inkOf(state);
    const bool solid = state == NodeState::Lost || state == NodeState::Adapter;
    const double weight = area.height() < 8 ? 1 : state == NodeState::Flapping ? 2 : 1.3;
    const double corner = state == NodeState::Adapter ? 0 : radius;
    canvas.box(area, corner, Fill{Ink::Ground}, {});
    canvas.box(area, corner,
               Fill{ink,
                    solid                                                          ? 1
                        : state == NodeState::Missing || state == NodeState::Heard ? 0
                                                                                   : 0.16},
               Stroke{ink, weight, 1, state == NodeState::Missing});
    if (!label.isEmpty()) {
        const double size = std::min({12.0, area.height() * 0.62, area.width() * 0.42});
        canvas.text(area.center(), label, {solid ? Ink::Ground : Ink::Plain, Align::Middle, size});
    }

    const QString signs[] = {"", "+", "~", "×", "?", "", ""};
    const QString& sign = signs[int(state)];
    if (sign.isEmpty() || area.height() < 9)
        return;
    if (label.isEmpty())
        return canvas.text(area.center(), sign,
                           {solid ? Ink::Ground : ink, Align::Middle, area.height() * 0.9, true});
    const QPointF badge = area.topRight() + QPointF(-2, 1);
    canvas.box(squareAround(badge, 5.5), 5.5, Fill{ink}, Stroke{Ink::Ground});
    canvas.text(badge, sign, {Ink::Ground, Align::Middle, 10, true});
}

void drawLegend(Canvas& canvas, const Picture& picture, double radius, const QString& last)
{
    std::vector<NodeState> states;
    double width = roughWidth(last, 11);
    for (int index = 0; index <= int(NodeState::Adapter); ++index) {
        const auto state = NodeState(index);
        if (std::ranges::count(picture.diagnosis.nodes, state, &Node::state) > 0) {
            states.push_back(state);
            width += 32 + roughWidth(describe(state), 11);
        }
    }
    const bool lastFits = width <= picture.size.width();
    width -= lastFits ? 0 : roughWidth(last, 11);
    QPointF at(std::max(0.0, (picture.size.width() - width) / 2) + 7,
               picture.size.height() - legendHeight / 2);
    for (const NodeState state : states) {
        drawNodeMark(canvas, squareAround(at, 6), radius, state);
        canvas.text(at + QPointF(11, 0), describe(state), {Ink::Muted, Align::Start, 11});
        at.rx() += 32 + roughWidth(describe(state), 11);
    }
    if (lastFits)
        canvas.text(at - QPointF(5, 0), last, {Ink::Muted, Align::Start, 11});
}

// With room to spare, the nodes are spaced evenly down both sides, so that their names never collide.
// Otherwise they go evenly round, and their IDs stand out like spokes, in as many tiers as it takes.
class RingDrawing {
public:
    RingDrawing(Canvas& canvas, const Picture& picture)
        : m_canvas(canvas)
        , m_picture(picture)
        , m_nodes(picture.diagnosis.nodes)
        , m_centre(picture.size.width() / 2, (picture.size.height() - legendHeight) / 2)
    {
        const auto count = double(m_nodes.size());
        const double rows = std::max(1.0, std::ceil(count / 2));
        m_radius = std::max(20.0, std::min(m_centre.y() - 16, m_centre.x() * 0.56));
        m_named = 2 * m_radius / rows >= 12;
        if (m_named) {
            m_markRadius = std::min(14.0, m_radius / rows * (count > 12 ? 0.98 : 0.9));
            return;
        }
        const double outer = std::min(m_centre.x(), m_centre.y()) - 4;
        for (m_tiers = 1;; ++m_tiers) {
            m_radius = std::max(20.0, outer - 8 - tierDepth * m_tiers);
            if (m_tiers == 3 || 2 * std::numbers::pi * (m_radius + 8) / count * m_tiers >= 9)
                break;
        }
        m_markRadius = std::clamp(std::numbers::pi * m_radius / count - 0.3, 1.5, 6.0);
    }

    void draw()
    {
        m_canvas.box(squareAround(m_centre, m_radius), m_radius, {}, Stroke{Ink::Rule, 2});
        if (m_named) { // the token's direction
            const QPointF top = m_centre - QPointF(0, m_radius);
            m_canvas.polygon({top + QPointF(5, 0), top + QPointF(-4, -5), top + QPointF(-4, 5)},
                             {Ink::Muted});
        }
        drawChords();
        for (std::size_t index = 0; index < m_nodes.size(); ++index)
            drawNode(index);
    }

private:
    static constexpr double tierDepth = 20;

    // Clockwise from the top, as a unit vector.
    QPointF directionOf(std::size_t index) const
    {
        const std::size_t count = m_nodes.size();
        if (!m_named) {
            const double angle = 2 * std::numbers::pi * double(index) / double(count);
            return {std::sin(angle), -std::cos(angle)};
        }
        const std::size_t onRight = (count + 1) / 2;
        const bool right = index < onRight;
        const double y = right ? double(2 * index + 1) / double(onRight) - 1
                               : 1 - double(2 * (index - onRight) + 1) / double(count - onRight);
        return {(right ? 1 : -1) * std::sqrt(1 - y * y), y};
    }

    // Broadcasts go to the centre.
    std::optional<QPointF> placeOf(NodeId id) const
    {
        const Node* node = m_picture.diagnosis.node(id);
        if (!node)
            return id.isBroadcast() ? std::optional(m_centre) : std::nullopt;
        return m_centre + directionOf(node - m_nodes.data()) * m_radius;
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
            const double thickest = std::clamp(m_markRadius / 2, 1.5, 6.0) * (chords.size() > 100 ? 0.5 : 1);
            const double opacity = chosen ? 0.9
                : selected                ? 0.12
                                          : (0.2 + 0.4 * weight) * (chords.size() > 100 ? 0.5 : 1);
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

    void drawNode(std::size_t index)
    {
        const Node& node = m_nodes[index];
        const QPointF direction = directionOf(index);
        const QPointF at = m_centre + direction * m_radius;
        const bool selected = node.id == m_picture.selected;
        const bool holdsId = m_markRadius >= 10;
        const bool isRight = direction.x() >= 0;
        if (selected)
            m_canvas.box(squareAround(at, m_markRadius + 3), m_markRadius + 3, {}, Stroke{Ink::Plain, 2});
        drawNodeMark(m_canvas, squareAround(at, m_markRadius), m_markRadius, node.state,
                     holdsId ? node.id.toString() : QString());
        m_canvas.hotspot(squareAround(at, std::max(m_markRadius, 3.0)), node.id);

        const bool standsOut = node.state != NodeState::Present && node.state != NodeState::Heard;
        Lettering lettering{standsOut ? inkOf(node.state) : Ink::Plain, isRight ? Align::Start : Align::End,
                            12, selected};
        if (!m_named) {
            const QPointF foot = at + direction * (m_markRadius + 3 + tierDepth * double(index % m_tiers));
            lettering.size = m_tiers == 1 ? 10 : 9;
            lettering.bold |= standsOut;
            lettering.angle =
                std::atan2(direction.y(), direction.x()) * 180 / std::numbers::pi + (isRight ? 0 : 180);
            m_canvas.text(foot, node.id.toString(), lettering);
            m_canvas.hotspot(squareAround(foot + direction * 8, 6), node.id);
            return;
        }

        QString label = node.state == NodeState::Adapter ? Tr::tr("Adapter")
                                                         : printable(m_picture.diagnosis.nameOf(node.id));
        if (!holdsId)
            label = isRight ? node.id.toString() + "  " + label : label + "  " + node.id.toString();
        const QPointF foot = at + QPointF((isRight ? 1 : -1) * (m_markRadius + 7), 0);
        lettering.size = holdsId ? 12 : 11;
        lettering.room = (isRight ? m_picture.size.width() - foot.x() : foot.x()) - 6;
        if (!holdsId && !isRight && roughWidth(label, lettering.size) > lettering.room) // the ID must survive
            label = node.id.toString() + "  " + printable(m_picture.diagnosis.nameOf(node.id));
        m_canvas.text(foot, label.trimmed(), lettering);
        const double width = std::min(lettering.room, roughWidth(label, lettering.size));
        m_canvas.hotspot({isRight ? foot.x() : foot.x() - width, foot.y() - 6, width, 12}, node.id);
    }

    Canvas& m_canvas;
    const Picture& m_picture;
    const std::vector<Node>& m_nodes;
    QPointF m_centre;
    double m_radius = 0;
    double m_markRadius = 0;
    bool m_named = false;
    int m_tiers = 1;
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
    for (const Node& node : std::views::reverse(picture.diagnosis.nodes))
        drawNodeMark(canvas, cellOf(node.id).adjusted(1.5, 1.5, -1.5, -1.5), 4, node.state,
                     node.id.toString());
    if (picture.selected)
        canvas.box(cellOf(*picture.selected), 5, {}, Stroke{Ink::Plain, 2});
    drawLegend(canvas, picture, 3,
               picture.diagnosis.mapped ? Tr::tr("No frame: free") : Tr::tr("No frame: not heard"));
}

} // namespace arcscope::analysis
