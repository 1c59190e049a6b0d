#include "core/analysis/report/customer_page.h"

#include "core/analysis/common/wording.h"
#include "core/analysis/repairs.h"
#include "core/analysis/report/html_parts.h"
#include "core/analysis/report/html_report.h"
#include "core/analysis/report/shared_texts.h"
#include "core/base/phrases.h"
#include "core/base/printable.h"
#include "core/base/tr.h"

namespace arcscope::analysis {

namespace {

constexpr std::size_t maxFindingsOnFirstPage = 5;

using FindingList = std::vector<const Finding*>;

bool isFault(const Finding* finding)
{
    return finding->severity != Severity::Info;
}

// Those about the network, without the side effects of others.
FindingList findingsForCustomer(const Diagnosis& diagnosis)
{
    FindingList all;
    for (const Finding& finding : diagnosis.findings) {
        const auto standsForIt = [&](const Finding* cause) {
            return isFault(cause) && cause->ongoing >= finding.ongoing;
        };
        if (!finding.isAboutMeasurement && !(finding.isEffect && std::ranges::any_of(all, standsForIt)))
            all.push_back(&finding);
    }
    return all;
}

bool hadTroubleMeasuring(const Diagnosis& diagnosis, bool atItsEnd)
{
    return std::ranges::any_of(diagnosis.findings, [=](const Finding& finding) {
        return finding.isAboutMeasurement && isFault(&finding) && (finding.ongoing || !atItsEnd);
    });
}

// How far the statements of this page reach.
QString basisOf(const Diagnosis& diagnosis)
{
    const CaptureFacts& recording = diagnosis.recording;
    QStringList sentences;
    if (recording.emulated)
        sentences << Tr::tr("This network is emulated.");
    sentences << Tr::tr(
                     "The network was observed for %1. A fault that happens less often may have been missed.")
                     .arg(describe(recording.observed()));
    if (!recording.meter.period().isWhole())
        sentences << Tr::tr("This report covers only a part of the measurement.");
    if (!diagnosis.mapped)
        sentences << Tr::tr(
            "Only the traffic was measured, so a node that dropped out may have gone unnoticed.");
    if (recording.triggered)
        sentences << Tr::tr("Only a part of the traffic was kept.");
    if (hadTroubleMeasuring(diagnosis, false) || recording.unobserved() > 0ns)
        sentences << Tr::tr(
            "The measurement had gaps or problems of its own, so it may have missed something.");
    return sentences.join(' ');
}

QString nodesInWords(const Diagnosis& diagnosis)
{
    if (!diagnosis.mapped)
        return Tr::tr("%Ln node(s) (devices on the network) were seen in the traffic.", nullptr,
                      diagnosis.nodeCount());
    double sum = 0;
    int known = 0;
    int away = 0;
    for (const Node& node : diagnosis.nodes) {
        sum += node.availabilityPercent.value_or(0);
        known += node.availabilityPercent ? 1 : 0;
        away += node.presence.isAway() ? 1 : 0;
    }
    if (known == 0)
        return Tr::tr("No node (device on the network) was found.");
    QStringList sentences{
        Tr::tr("The network has %Ln node(s) (devices), with a mean availability of %1.", nullptr, known)
            .arg(availabilityText(sum / known))};
    if (away > 0)
        sentences << Tr::tr("%Ln of them could not be reached at the end.", nullptr, away);
    return sentences.join(' ');
}

QString stateNow(const Diagnosis& diagnosis, const FindingList& findings)
{
    FindingList faults;
    std::ranges::copy_if(findings, std::back_inserter(faults), isFault);
    const auto ongoing = std::ranges::count(faults, true, &Finding::ongoing);
    const bool isOpen = !diagnosis.conclusive || hadTroubleMeasuring(diagnosis, true);
    const auto panel = [&](Ink ink, const QString& word, const QString& lead) {
        return html::panel(ink, word, lead, "12pt",
                           html::element("p", nodesInWords(diagnosis)) + html::muted(basisOf(diagnosis)));
    };
    if (ongoing > 0) {
        Verdict verdict = Verdict::Healthy;
        for (const Finding& each : diagnosis.findings) {
            if (each.ongoing && !each.isAboutMeasurement)
                verdict = std::max(verdict, Verdict(each.severity));
        }
        return panel(inkOf(verdict), describe(verdict),
                     Tr::tr("%Ln fault(s) were still present when the measurement ended.", nullptr, ongoing));
    }
    if (isOpen)
        return panel(Ink::Muted, Tr::tr("Inconclusive"),
                     Tr::tr("The measurement is not enough to call the network healthy."));
    if (faults.empty())
        return panel(Ink::Good, describe(Verdict::Healthy), Tr::tr("No fault was found."));
    const Timestamp last = (*std::ranges::max_element(faults, {}, &Finding::lastSeen))->lastSeen;
    return panel(Ink::Good, Tr::tr("Healthy now"),
                 Tr::tr("No fault was seen in the last %1.")
                     .arg(describe(timeBetween(last, diagnosis.recording.end))));
}

QString placesOf(const Diagnosis& diagnosis, const Finding& finding)
{
    QStringList places;
    for (const arcnet::NodeId id : finding.nodes)
        places << printable(diagnosis.names.label(id).location);
    places.removeAll(QString());
    places.removeDuplicates();
    constexpr qsizetype maxPlaces = 3; // a group has too many to be of use
    return places.isEmpty() || places.size() > maxPlaces ? QString()
                                                         : Tr::tr("Location: %1").arg(inProse(places));
}

QString whatWasFound(const Diagnosis& diagnosis, std::span<const Finding* const> shown, std::size_t more)
{
    if (shown.empty()) {
        const auto incidents = std::ranges::count_if(diagnosis.incidents, [](const Incident& each) {
            return each.kind != Incident::Kind::Unobserved;
        });
        return html::element(
            "p",
            incidents == 0 ? (diagnosis.mapped && diagnosis.conclusive
                                  ? Tr::tr("No fault and no interruption.")
                                  : Tr::tr("No fault was seen in what could be measured."))
                           : Tr::tr("%Ln incident(s), which do not point to a fault.", nullptr, incidents));
    }
    std::vector<QStringList> rows;
    for (const Finding* finding : shown) {
        const QString first = diagnosis.recording.clockText(finding->firstSeen);
        const QString last = diagnosis.recording.clockText(finding->lastSeen);
        const QString doubt = finding->confidence == Confidence::Measured ? QString()
            : finding->confidence == Confidence::Likely ? Tr::tr("The cause is likely, but not proven.")
                                                        : Tr::tr("Other causes are possible.");
        const QString details = dotted({finding->summary.contains(first) && !finding->ongoing ? QString()
                                            : first == last                                   ? first
                                                            : Tr::tr("%1 to %2").arg(first, last),
                                        placesOf(diagnosis, *finding), doubt});
        const QString state = !isFault(finding) ? describe(Severity::Info)
            : finding->ongoing                  ? Tr::tr("Ongoing")
                                                : Tr::tr("Over", "has ended");
        rows.push_back(
            {QString::number(rows.size() + 1),
             "<b>" + html::escaped(finding->summary) + R"(</b>)"
                 + (details.isEmpty() ? QString()
                                      : R"(<br><span class="muted">)" + html::escaped(details) + "</span>"),
             html::coloured(finding->ongoing && isFault(finding) ? inkOf(finding->severity) : Ink::Muted,
                            state)});
    }
    return html::tableOfMarkup({{Tr::tr("No.", "number")},
                                {.text = Tr::tr("Finding"), .wide = true},
                                {.text = Tr::tr("State"), .unbroken = true}},
                               rows)
        + (more > 0
               ? html::muted(Tr::tr("There are %Ln more finding(s), which are less urgent.", nullptr, more))
               : QString());
}

QString whatWasDone(const Diagnosis& diagnosis)
{
    if (diagnosis.markers.empty())
        return html::element("p", Tr::tr("The network was measured. No work on it was noted."));
    const std::span shown =
        std::span(diagnosis.markers).last(std::min(diagnosis.markers.size(), maxMarkersOnFirstPage));
    const std::uint64_t earlier = diagnosis.markers.size() - shown.size() + diagnosis.markersLeftOut;
    return markerTable(shown, diagnosis.recording)
        + (shown.back().after.sawRing ? html::muted(Tr::tr(
               "In a dropout, a node leaves the network. In a reconfiguration, all traffic stops briefly."))
                                      : QString())
        + (earlier > 0 ? html::muted(Tr::tr("There are %Ln earlier note(s).", nullptr, earlier)) : QString());
}

QString recommendationFor(const Diagnosis& diagnosis, const Finding& finding)
{
    if (finding.ongoing || !isFault(&finding))
        return finding.action;
    const std::optional<Repair> repair = repairOf(diagnosis, finding);
    if (!repair)
        return Tr::tr("It has stopped, but the measurement does not show that it was repaired. %1")
            .arg(finding.action);
    return (repair->isProven ? Tr::tr("It has not come back since the work at %1, so nothing more is needed "
                                      "now. If it comes back: %2")
                             : Tr::tr("It has not come back since the work at %1, but it is too early to be "
                                      "sure. If it comes back: %2"))
        .arg(diagnosis.recording.clockText(repair->time), finding.action);
}

QString whatIsRecommended(const Diagnosis& diagnosis, std::span<const Finding* const> shown,
                          const QString& remarks)
{
    html::LabelledValues rows;
    for (const Finding* finding : shown)
        rows.emplace_back(Tr::tr("Finding %1").arg(rows.size() + 1), recommendationFor(diagnosis, *finding));
    QString text = rows.empty() ? QString() : html::factTable(rows);
    const auto isFailing = [](const Finding* finding) {
        return finding->ongoing && finding->severity == Severity::Failing;
    };
    if (!diagnosis.mapped && !diagnosis.recording.capabilities.seesRing)
        text += html::element(
            "p", Tr::tr("Have the network measured with equipment that also shows when nodes drop out."));
    else if (std::ranges::any_of(shown, isFailing))
        text += html::element(
            "p",
            Tr::tr("Have the network measured again after the repair, because one fault can hide another."));
    else if (!diagnosis.conclusive || hadTroubleMeasuring(diagnosis, true))
        text += html::element(
            "p", Tr::tr("Have the network measured again, for longer and without interruption."));
    text += html::paragraphs(remarks);
    return text.isEmpty() ? html::element("p", Tr::tr("Nothing needs to be done.")) : text;
}

QString signatures()
{
    const auto line = [](const QString& label) {
        return html::element("td", label, R"( class="line" width="45%")");
    };
    return R"(<table width="100%" cellspacing="0" style="margin-top: 52px"><tr>)"
        + line(Tr::tr("Date and signature, technician")) + R"(<td width="10%"></td>)"
        + line(Tr::tr("Date and signature, customer")) + "</tr></table>\n";
}

} // namespace

QString reportHeading(const Diagnosis& diagnosis)
{
    return diagnosis.recording.emulated ? Tr::tr("ARCNET network report (emulated network)")
                                        : Tr::tr("ARCNET network report");
}

QString markerTable(std::span<const Marker> markers, const CaptureFacts& recording)
{
    std::vector<QStringList> rows;
    rows.reserve(markers.size());
    for (const Marker& marker : markers) {
        rows.push_back({html::escaped(recording.clockText(marker.moment.time)),
                        "<b>" + html::escaped(printable(marker.text)) + "</b>",
                        html::escaped(marker.before.describe()), html::escaped(marker.after.describe()),
                        html::coloured(inkOf(marker.change()), marker.conclusion())});
    }
    return html::tableOfMarkup({{.text = Tr::tr("Time"), .unbroken = true},
                                {Tr::tr("Work")},
                                {Tr::tr("Before")},
                                {Tr::tr("After")},
                                {Tr::tr("Result")}},
                               rows);
}

QString customerPage(const Diagnosis& diagnosis, const ReportDetails& details)
{
    const CaptureFacts& recording = diagnosis.recording;
    const FindingList findings = findingsForCustomer(diagnosis);
    const std::span shown = std::span(findings).first(std::min(findings.size(), maxFindingsOnFirstPage));
    const QString period = Tr::tr("%1 to %2").arg(dateText(recording.start), dateText(recording.end));
    const auto part = [](const QString& heading, const QString& body) {
        return html::element("h2", heading) + body;
    };
    return html::letterhead(reportHeading(diagnosis), details,
                            {{Tr::tr("Period", "that a report covers"), period}})
        + part(recording.meter.period().isWhole() ? Tr::tr("State now")
                                                  : Tr::tr("State at the end of this period"),
               stateNow(diagnosis, findings))
        + part(Tr::tr("What was found"), whatWasFound(diagnosis, shown, findings.size() - shown.size()))
        + part(Tr::tr("What was done"), whatWasDone(diagnosis))
        + part(Tr::tr("What is recommended"), whatIsRecommended(diagnosis, shown, details.remarks))
        + signatures();
}

} // namespace arcscope::analysis
