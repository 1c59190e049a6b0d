#include "core/analysis/report/figures.h"

#include "core/analysis/report/svg_canvas.h"
#include "core/base/tr.h"

namespace arcscope::analysis {

namespace {

constexpr double naturalWidth = 860;

} // namespace

QString title(Figure figure)
{
    const QString titles[] = {Tr::tr("The ring"),           Tr::tr("All node IDs"),
                              Tr::tr("Nodes by segment"),   Tr::tr("Availability"),
                              Tr::tr("Presence over time"), Tr::tr("Reconfigurations over time"),
                              Tr::tr("Traffic over time")};
    return titles[int(figure)];
}

QSizeF naturalSize(Figure figure, const Diagnosis& diagnosis)
{
    if (figure == Figure::Grid)
        return {560, 500};
    if (figure == Figure::Ring)
        return {naturalWidth, std::clamp(120 + 15.0 * double(diagnosis.nodes.size()), 400.0, 760.0)};
    return {naturalWidth, neededHeight(figure, diagnosis, naturalWidth).value_or(160)};
}

std::optional<double> neededHeight(Figure figure, const Diagnosis& diagnosis, double width)
{
    if (figure == Figure::Segments || figure == Figure::Availability)
        return tilesHeight(figure, diagnosis, width);
    return figure == Figure::Presence ? std::optional(presenceHeight(diagnosis)) : std::nullopt;
}

std::vector<double> pageCuts(Figure figure, const Diagnosis& diagnosis)
{
    if (figure == Figure::Segments || figure == Figure::Availability)
        return tilesCuts(figure, diagnosis, naturalWidth);
    return figure == Figure::Presence ? presenceCuts(diagnosis) : std::vector<double>();
}

void draw(Figure figure, Canvas& canvas, const Picture& picture)
{
    constexpr std::array drawers{
        drawRing, drawGrid, drawSegments, drawAvailability, drawPresence, drawReconfigurations, drawLoad};
    drawers[std::size_t(figure)](canvas, picture);
}

QString toSvg(Figure figure, const Diagnosis& diagnosis)
{
    SvgCanvas canvas;
    const QSizeF size = naturalSize(figure, diagnosis);
    draw(figure, canvas, {diagnosis, size});
    return canvas.toSvg(size, title(figure));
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

Ink inkOf(Change change)
{
    return change == Change::Better ? Ink::Good : change == Change::Worse ? Ink::Error : Ink::Muted;
}

Ink verdictInk(const Diagnosis& diagnosis)
{
    return diagnosis.isUndecided() ? Ink::Muted : inkOf(diagnosis.currentVerdict);
}

} // namespace arcscope::analysis
