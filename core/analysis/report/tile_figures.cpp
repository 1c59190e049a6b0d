// The figures that give each node a tile with its name, in groups: by segment, and by availability.

#include "core/analysis/report/node_marks.h"
#include "core/base/phrases.h"
#include "core/base/printable.h"
#include "core/base/tr.h"

#include <cmath>

namespace arcscope::analysis {

namespace {

constexpr double tileMargin = 12;
constexpr double tileHeight = 23;
constexpr double groupHeadingHeight = 30;

struct TileGroup {
    QString heading;
    QString remark;
    std::vector<const Node*> nodes;
};

bool wasUnavailable(const Node& node)
{
    return node.availabilityPercent.value_or(100) < 100;
}

QString nodeCountText(const TileGroup& group)
{
    return Tr::tr("%Ln node(s)", nullptr, group.nodes.size());
}

// In the order of their lowest IDs, which needs no rule for comparing names. The unlabelled come last.
std::vector<TileGroup> groupsBySegment(const Diagnosis& diagnosis)
{
    std::vector<TileGroup> groups;
    for (const Node& node : diagnosis.nodes) {
        if (node.state == NodeState::Adapter && diagnosis.names.segment(node.id).isEmpty())
            continue;
        const QString segment = printable(diagnosis.names.segment(node.id));
        const auto group = std::ranges::find(groups, segment, &TileGroup::heading);
        (group == groups.end() ? groups.emplace_back(TileGroup{segment}) : *group).nodes.push_back(&node);
    }
    std::ranges::stable_partition(groups, [](const TileGroup& group) { return !group.heading.isEmpty(); });
    for (TileGroup& group : groups) {
        const auto away = std::ranges::count_if(group.nodes, [](const Node* node) { return isAway(*node); });
        const bool isAlone = group.heading.isEmpty() && groups.size() == 1;
        group.remark = dotted({nodeCountText(group), away > 0 ? Tr::tr("%1 away").arg(away) : QString(),
                               isAlone ? Tr::tr("enter or import segments to group the nodes") : QString()});
        if (group.heading.isEmpty())
            group.heading = Tr::tr("No segment");
    }
    return groups;
}

// The worst first, but by whole percents, so that the tiles of a live capture seldom change places.
std::vector<TileGroup> groupsByAvailability(const Diagnosis& diagnosis)
{
    std::vector<TileGroup> groups{{Tr::tr("Away or silent at times")}, {Tr::tr("Always available")}};
    for (const Node& node : diagnosis.nodes) {
        if (node.availabilityPercent)
            groups[wasUnavailable(node) ? 0 : 1].nodes.push_back(&node);
    }
    std::erase_if(groups, [](const TileGroup& group) { return group.nodes.empty(); });
    for (TileGroup& group : groups) {
        group.remark = nodeCountText(group);
        std::ranges::stable_sort(group.nodes, {}, [](const Node* node) {
            return std::pair(urgencyOf(*node), std::floor(*node->availabilityPercent));
        });
    }
    return groups;
}

class TileDrawing {
public:
    TileDrawing(Figure figure, const Diagnosis& diagnosis, double width)
        : m_figure(figure)
        , m_groups(figure == Figure::Segments ? groupsBySegment(diagnosis) : groupsByAvailability(diagnosis))
        , m_width(std::max(width - 2 * tileMargin, 1.0))
    {
        double longest = 70;
        for (const Node& node : diagnosis.nodes) {
            const double name = std::min(roughWidth(captionOf(diagnosis, node), 12), 170.0);
            longest = std::max(longest, name + (showsPercent(node) ? percentWidth : 0));
        }
        m_columns = std::size_t(std::max(1.0, m_width / (nameIndent + longest + 14)));
    }

    // Where each group ends, and where a long one may be broken.
    std::vector<double> breaks() const
    {
        constexpr std::size_t rowsTogether = 12;
        std::vector<double> heights;
        double y = 0;
        for (const TileGroup& group : m_groups) {
            y += groupHeadingHeight;
            const std::size_t rows = (group.nodes.size() + m_columns - 1) / m_columns;
            for (std::size_t row = 0; row < rows; row += rowsTogether)
                heights.push_back(y += tileHeight * double(std::min(rowsTogether, rows - row)));
        }
        return heights;
    }

    void draw(Canvas& canvas, const Picture& picture) const
    {
        const double tileWidth = m_width / double(m_columns);
        double y = 0;
        for (const TileGroup& group : m_groups) {
            drawHeading(canvas, group, y);
            y += groupHeadingHeight - tileHeight;
            for (std::size_t index = 0; index < group.nodes.size(); ++index) {
                const std::size_t column = index % m_columns;
                y += column == 0 ? tileHeight : 0;
                drawTile(canvas, picture, *group.nodes[index],
                         {tileMargin + tileWidth * double(column), y, tileWidth - 8, tileHeight});
            }
            y += tileHeight;
        }
    }

private:
    static constexpr double nameIndent = 42;
    static constexpr double percentWidth = 52;

    bool showsPercent(const Node& node) const
    {
        return m_figure == Figure::Availability || wasUnavailable(node);
    }

    void drawHeading(Canvas& canvas, const TileGroup& group, double top) const
    {
        const double y = top + groupHeadingHeight - 11;
        const double room = std::min(roughWidth(group.heading, 12) * 1.1, m_width * 0.6);
        canvas.text({tileMargin, y}, group.heading,
                    {Ink::Plain, Lettering::Align::Start, 12, true, room + 10});
        canvas.text({tileMargin + room + 12, y}, group.remark,
                    {Ink::Muted, Lettering::Align::Start, 11, false, m_width - room - 12});
    }

    void drawTile(Canvas& canvas, const Picture& picture, const Node& node, const QRectF& area) const
    {
        const NodeLook look = lookOf(node);
        const QRectF inner = area.adjusted(0, 1, 0, -1);
        canvas.box(inner, 5, look.standsOut() ? Fill{look.ink, 0.14} : Fill{Ink::Muted, 0.07}, {});
        if (picture.highlighted.contains(node.id))
            canvas.box(inner, 5, Fill{Ink::Accent, 0.12}, Stroke{Ink::Accent, 1, 0.7});
        if (node.id == picture.selected)
            canvas.box(inner, 5, {}, Stroke{Ink::Plain, 1.5});
        canvas.hotspot(area, node.id);
        drawNodeMark(canvas, {area.left() + 2, area.top() + 3, 30, tileHeight - 6}, 4, look,
                     node.id.toString());

        const bool hasPercent = showsPercent(node);
        const Ink ink = look.standsOut() ? look.ink : isAway(node) ? Ink::Muted : Ink::Plain;
        canvas.text({area.left() + nameIndent, area.center().y()}, captionOf(picture.diagnosis, node),
                    {ink, Lettering::Align::Start, 12, look.standsOut(),
                     area.width() - nameIndent - (hasPercent ? percentWidth : 0) - 2});
        if (hasPercent)
            canvas.text({area.right() - 4, area.center().y()}, availabilityText(node),
                        {look.standsOut() ? look.ink : Ink::Muted, Lettering::Align::End, 11});
    }

    Figure m_figure;
    std::vector<TileGroup> m_groups;
    double m_width;
    std::size_t m_columns = 1;
};

} // namespace

bool hasSegments(const Diagnosis& diagnosis)
{
    return std::ranges::any_of(diagnosis.nodes,
                               [&](const Node& node) { return !diagnosis.names.segment(node.id).isEmpty(); });
}

bool hasAvailability(const Diagnosis& diagnosis)
{
    return std::ranges::any_of(diagnosis.nodes,
                               [](const Node& node) { return node.availabilityPercent.has_value(); });
}

double tilesHeight(Figure figure, const Diagnosis& diagnosis, double width)
{
    const std::vector<double> ends = TileDrawing(figure, diagnosis, width).breaks();
    return (ends.empty() ? 0 : ends.back()) + 6 + (figure == Figure::Segments ? legendHeight : 0);
}

std::vector<double> tilesCuts(Figure figure, const Diagnosis& diagnosis, double width)
{
    std::vector<double> cuts = TileDrawing(figure, diagnosis, width).breaks();
    if (!cuts.empty()) // the legend stays with the last rows
        cuts.pop_back();
    return cuts;
}

void drawSegments(Canvas& canvas, const Picture& picture)
{
    TileDrawing(Figure::Segments, picture.diagnosis, picture.size.width()).draw(canvas, picture);
    drawLegend(canvas, picture, 3,
               std::ranges::any_of(picture.diagnosis.nodes, wasUnavailable)
                   ? Tr::tr("%: availability, where it is below 100")
                   : QString());
}

void drawAvailability(Canvas& canvas, const Picture& picture)
{
    TileDrawing(Figure::Availability, picture.diagnosis, picture.size.width()).draw(canvas, picture);
}

} // namespace arcscope::analysis
