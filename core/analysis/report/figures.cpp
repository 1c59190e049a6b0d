#include "core/analysis/report/figures.h"

#include "core/analysis/report/svg_canvas.h"
#include "core/base/tr.h"

namespace arcscope::analysis {

QString title(Figure figure)
{
    const QString titles[] = {Tr::tr("The ring"), Tr::tr("All node IDs"), Tr::tr("Presence over time"),
                              Tr::tr("Reconfigurations over time"), Tr::tr("Traffic over time")};
    return titles[int(figure)];
}

QSizeF naturalSize(Figure figure, const Diagnosis& diagnosis)
{
    constexpr double width = 860;
    switch (figure) {
    case Figure::Ring: return {width, std::clamp(120 + 15.0 * double(diagnosis.nodes.size()), 400.0, 760.0)};
    case Figure::Grid: return {560, 500};
    case Figure::Presence: return {width, presenceHeight(diagnosis)};
    case Figure::Reconfigurations:
    case Figure::Load: break;
    }
    return {width, 160};
}

void draw(Figure figure, Canvas& canvas, const Picture& picture)
{
    constexpr std::array drawers{drawRing, drawGrid, drawPresence, drawReconfigurations, drawLoad};
    drawers[std::size_t(figure)](canvas, picture);
}

QString toSvg(Figure figure, const Diagnosis& diagnosis)
{
    SvgCanvas canvas;
    const QSizeF size = naturalSize(figure, diagnosis);
    draw(figure, canvas, {diagnosis, size});
    return canvas.toSvg(size, title(figure));
}

Ink inkOf(NodeState state)
{
    constexpr Ink inks[] = {Ink::Good,  Ink::Accent, Ink::Warning, Ink::Error,
                            Ink::Error, Ink::Muted,  Ink::Special};
    return inks[int(state)];
}

Ink inkOf(Severity severity)
{
    return severity == Severity::Info ? Ink::Accent : inkOf(Verdict(severity));
}

Ink inkOf(Verdict verdict)
{
    constexpr Ink inks[] = {Ink::Good, Ink::Warning, Ink::Error};
    return inks[int(verdict)];
}

std::vector<const Node*> presenceRows(const Diagnosis& diagnosis)
{
    std::vector<const Node*> rows;
    for (const Node& node : diagnosis.nodes) {
        if (node.state != NodeState::Adapter)
            rows.push_back(&node);
    }
    std::ranges::stable_sort(rows, {}, [&](const Node* node) { return diagnosis.names.segment(node->id); });

    constexpr std::size_t rowsAtAGlance = 20;
    if (rows.size() > rowsAtAGlance)
        std::ranges::stable_partition(rows, [](const Node* node) { return node->presence.departures > 0; });
    return rows;
}

} // namespace arcscope::analysis
