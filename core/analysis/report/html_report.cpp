#include "core/analysis/report/html_report.h"

#include "core/analysis/report/customer_page.h"
#include "core/analysis/report/html_parts.h"
#include "core/analysis/report/node_table.h"
#include "core/analysis/report/shared_texts.h"
#include "core/base/phrases.h"
#include "core/base/printable.h"
#include "core/base/tr.h"

namespace arcscope::analysis {

namespace {

using namespace html;

constexpr std::size_t maxSuspectRows = 10;

QString incidentSection(const Diagnosis& diagnosis)
{
    std::vector<QStringList> rows;
    rows.reserve(diagnosis.incidents.size());
    for (const Incident& incident : diagnosis.incidents) {
        rows.push_back({diagnosis.recording.clockText(incident.start), incident.text,
                        incident.finding ? diagnosis.findings.at(*incident.finding).code : QString()});
    }
    QString text = element("h2", Tr::tr("Incidents"));
    if (diagnosis.incidentsLeftOut > 0)
        text += element("p", describeIncidentsLeftOut(diagnosis.incidentsLeftOut));
    if (rows.empty())
        return text + element("p", describeNoIncidents(diagnosis));
    return text
        + table({{.text = Tr::tr("Time"), .unbroken = true},
                 {Tr::tr("What happened")},
                 {.text = Tr::tr("Finding"), .unbroken = true}},
                rows);
}

QString findingPanel(const Finding& finding, const CaptureFacts& recording)
{
    QStringList records;
    for (const Moment& moment : finding.seen.examples)
        records << QString::number(moment.record);
    const QString source =
        records.isEmpty() ? QString() : Tr::tr("Records in the trace: %1").arg(records.join(", "));
    return panel(isOver(finding) ? Ink::Muted : inkOf(finding.severity), describe(finding.severity),
                 finding.summary, "10pt",
                 muted(standingOf(finding, recording)) + bullets(finding.evidence) + "<p><b>"
                     + Tr::tr("What to try:").toHtmlEscaped() + "</b> " + escaped(finding.advice) + "</p>\n"
                     + muted(dotted({finding.code, source})));
}

QString nodeTable(const Diagnosis& diagnosis)
{
    // Notes are the technician's own, and the page has no room for every column.
    const QStringList leftOut{"notes", "received", "protocols", "vendor"};
    std::vector<Heading> headings;
    std::vector<QStringList> rows(diagnosis.nodes.size());
    for (const NodeColumn& column : filledColumns(diagnosis)) {
        if (leftOut.contains(column.key))
            continue;
        headings.push_back({column.heading, column.numeric});
        for (std::size_t i = 0; i < rows.size(); ++i)
            rows[i] << column.text(diagnosis, diagnosis.nodes[i]);
    }
    return table(headings, rows);
}

QString suspectTable(const Diagnosis& diagnosis)
{
    std::vector<QStringList> rows;
    for (const Suspect& suspect : diagnosis.suspects) {
        if (rows.size() < maxSuspectRows)
            rows.push_back({suspect.node.toString(), printable(diagnosis.nameOf(suspect.node)),
                            groupedNumber(suspect.reconfigurations), suspect.reasons()});
    }
    if (rows.empty())
        return {};
    const std::size_t more = diagnosis.suspects.size() - rows.size();
    return table({{Tr::tr("Suspect"), true},
                  {Tr::tr("Name")},
                  {Tr::tr("Reconfigurations"), true},
                  {Tr::tr("Why")}},
                 rows)
        + (more > 0 ? element("p", Tr::tr("Less likely suspects that are not listed: %1").arg(more))
                    : QString());
}

QString findingSection(const Diagnosis& diagnosis)
{
    QString text = diagnosis.findings.empty() ? QString() : element("h2", Tr::tr("Findings"));
    for (const Finding& finding : diagnosis.findings)
        text += findingPanel(finding, diagnosis.recording);
    return text;
}

// The first page has the latest few.
QString markerSection(const Diagnosis& diagnosis)
{
    if (diagnosis.markers.size() <= maxMarkersOnFirstPage)
        return {};
    return element("h2", Tr::tr("Markers"))
        + (diagnosis.markersLeftOut > 0 ? element("p", describeMarkersLeftOut(diagnosis.markersLeftOut))
                                        : QString())
        + markerTable(diagnosis.markers, diagnosis.recording);
}

QString mapSection(const Diagnosis& diagnosis, const FigureMarkup& figure)
{
    if (diagnosis.nodes.empty())
        return {};
    QString text = element("h2", Tr::tr("Map"));
    text += figure(Figure::Ring);
    if (!diagnosis.mapped)
        text += muted(Tr::tr("The trace has no map, so these are the nodes seen in packets."));
    if (hasSegments(diagnosis))
        text += element("h2", title(Figure::Segments)) + figure(Figure::Segments);
    return text;
}

QString nodeSection(const Diagnosis& diagnosis)
{
    if (diagnosis.nodes.empty())
        return {};
    return element("h2", Tr::tr("Nodes"))
        + (hasAvailability(diagnosis) ? muted(Tr::tr("Availability: %1").arg(explainAvailability()))
                                      : QString())
        + nodeTable(diagnosis);
}

QString chartSection(const Diagnosis& diagnosis, const FigureMarkup& figure)
{
    QString text;
    // On a large network, it would fill a page with lines that are all alike.
    constexpr std::size_t manyNodes = 20;
    const bool isFlawless = diagnosis.mapped && diagnosis.incidents.empty() && diagnosis.findings.empty();
    if (!diagnosis.nodes.empty() && !(isFlawless && diagnosis.nodes.size() > manyNodes))
        text += element("h2", title(Figure::Presence)) + figure(Figure::Presence);
    if (diagnosis.recording.hasEvents) {
        text += element("h2", Tr::tr("Reconfigurations"));
        text += diagnosis.reconfigurations == 0
            ? element("p", Tr::tr("There were none, apart from any of the adapter's own."))
            : figure(Figure::Reconfigurations) + suspectTable(diagnosis);
    }
    if (diagnosis.recording.packets > 0)
        text += element("h2", title(Figure::Load)) + figure(Figure::Load);
    return text;
}

QString methodSection(const Diagnosis& diagnosis, const QString& subject)
{
    LabelledValues rows = diagnosis.method();
    rows.emplace(rows.begin(), Tr::tr("Recording", "a file"), subject);
    if (diagnosis.line)
        rows.emplace_back(Tr::tr("Line state at the end"), diagnosis.line->state);
    QStringList limits = diagnosis.limits + diagnosis.recording.notes;
    if (!diagnosis.recording.capabilities.seesFrames)
        limits << Tr::tr("An adapter sees valid packets and a few status bits, and no damaged "
                         "frames. Causes are inferred from those.");
    return element("h2", Tr::tr("How it was measured")) + factTable(rows)
        + (limits.isEmpty() ? QString()
                            : element("h2", Tr::tr("Limits of this measurement")) + bullets(limits));
}

QString sectionOf(Section section, const Diagnosis& diagnosis, const ReportDetails& details,
                  const FigureMarkup& figure)
{
    switch (section) {
    case Section::Evidence: return findingSection(diagnosis) + markerSection(diagnosis);
    case Section::Charts: return chartSection(diagnosis, figure);
    case Section::Map: return mapSection(diagnosis, figure);
    case Section::Nodes: return nodeSection(diagnosis);
    case Section::IncidentLog: return incidentSection(diagnosis);
    case Section::Method: break;
    }
    return methodSection(diagnosis, details.subject);
}

} // namespace

QString htmlReport(const Diagnosis& diagnosis, const ReportDetails& details, const FigureMarkup& markupOf)
{
    const auto figure = [&](Figure which) { return markupOf ? markupOf(which) : toSvg(which, diagnosis); };
    QString evidence;
    for (const Section section : allSections) {
        if (!details.leftOut.contains(section))
            evidence += sectionOf(section, diagnosis, details, figure);
    }
    if (!evidence.isEmpty())
        evidence.prepend(
            element("h1", Tr::tr("Evidence and method"), R"( class="part" style="page-break-before: always")")
            + muted(Tr::tr("This part is for technicians.")));
    return document(reportHeading(diagnosis), details, customerPage(diagnosis, details) + evidence,
                    !markupOf);
}

} // namespace arcscope::analysis
