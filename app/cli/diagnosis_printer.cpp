#include "app/cli/diagnosis_printer.h"

#include "app/cli/console.h"
#include "app/cli/period_options.h"
#include "app/cli/text_table.h"
#include "core/analysis/report/node_table.h"
#include "core/base/json.h"
#include "core/base/phrases.h"
#include "core/base/printable.h"
#include "core/base/tr.h"

#include <QJsonArray>

namespace arcscope::cli {

using namespace analysis;

namespace {

constexpr qsizetype pageWidth = 100;

// The lead goes before the first line, and as much space before the others.
QString wrapped(const QString& lead, const QString& text)
{
    QStringList lines{lead};
    for (const QString& word : printableMessage(text, LineBreaks::None).split(' ')) {
        if (!endsInIsolate(lines.last()) && lines.last().size() > lead.size()
            && lines.last().size() + 1 + word.size() > pageWidth)
            lines << QString(lead.size(), ' ');
        lines.last() += (lines.last().size() > lead.size() ? " " : "") + word;
    }
    return lines.join('\n');
}

QStringList nodeTableLines(const Diagnosis& diagnosis)
{
    std::vector<QStringList> columns;
    for (const NodeColumn& column : filledColumns(diagnosis)) {
        QStringList cells{column.heading};
        for (const Node& node : diagnosis.nodes)
            cells << column.text(diagnosis, node);
        columns.push_back(padded(cells, column.numeric));
    }
    return sideBySide(columns);
}

QStringList incidentLines(const Diagnosis& diagnosis)
{
    constexpr std::size_t maxPrinted = 40;
    const Incidents& all = diagnosis.incidents;
    if (all.empty())
        return {};
    QStringList lines{"", Tr::tr("Incidents")};
    const std::size_t skipped = all.size() - std::min(all.size(), maxPrinted);
    if (const std::uint64_t earlier = skipped + diagnosis.incidentsLeftOut)
        lines << wrapped("  ",
                         Tr::tr("Earlier incidents that are not shown: %1. Use --json, or --from and --to.")
                             .arg(groupedNumber(earlier)));
    for (const Incident& incident : std::span(all).subspan(skipped)) {
        lines << wrapped("  " + diagnosis.recording.clockText(incident.start) + "  ",
                         incident.finding
                             ? incident.text + " [" + diagnosis.findings[*incident.finding].code + ']'
                             : incident.text);
    }
    return lines;
}

double epochSeconds(Timestamp time)
{
    return toSeconds(time.time_since_epoch());
}

template <typename Items, typename Convert>
QJsonArray arrayOf(const Items& items, const Convert& convert)
{
    QJsonArray array;
    for (const auto& item : items)
        array.append(convert(item));
    return array;
}

QJsonArray idsAsJson(const std::vector<arcnet::NodeId>& ids)
{
    return arrayOf(ids, [](arcnet::NodeId id) { return int(id.value()); });
}

QJsonObject findingAsJson(const Finding& finding)
{
    return {{"code", finding.code},
            {"severity", keyword(finding.severity)},
            {"nodes", idsAsJson(finding.nodes)},
            {"summary", finding.summary},
            {"evidence", finding.evidence.join(' ')},
            {"advice", finding.advice},
            {"records",
             arrayOf(finding.seen.examples, [](const Moment& moment) { return qint64(moment.record); })},
            {"filter", finding.filter},
            {"action", finding.action},
            {"confidence", keyword(finding.confidence)},
            {"first_seen", epochSeconds(finding.firstSeen)},
            {"last_seen", epochSeconds(finding.lastSeen)},
            {"ongoing", finding.ongoing},
            {"victims", idsAsJson(finding.victims.ids())},
            {"devices", QJsonArray::fromStringList(finding.devices)}};
}

QJsonObject incidentAsJson(const Diagnosis& diagnosis, const Incident& incident)
{
    return {
        {"kind", keyword(incident.kind)},
        {"nodes", idsAsJson(incident.nodes.ids())},
        {"start", epochSeconds(incident.start)},
        {"end", incident.end ? QJsonValue(epochSeconds(*incident.end)) : QJsonValue()},
        {"finding", incident.finding ? QJsonValue(diagnosis.findings[*incident.finding].code) : QJsonValue()},
        {"text", incident.text},
        {"filter", incident.filter}};
}

QJsonObject nodeAsJson(const Diagnosis& diagnosis, const Node& node)
{
    return {{"id", node.id.value()},
            {"name", orNull(diagnosis.nameOf(node.id))},
            {"segment", orNull(diagnosis.names.segment(node.id))},
            {"state", keyword(node.state)},
            {"departures", qint64(node.presence.departures)},
            {"availability_percent",
             node.availabilityPercent ? QJsonValue(*node.availabilityPercent) : QJsonValue()},
            {"accused", node.accused.has_value()},
            {"sent", qint64(node.traffic.sent)},
            {"received", qint64(node.traffic.received)},
            {"bacnet_device", orNull(node.bacnet.device)},
            {"vendor", orNull(node.bacnet.vendor)},
            {"probe", orNull(keyword(node.probe))}};
}

QJsonObject markerAsJson(const Marker& marker)
{
    const auto tally = [](const Tally& side) {
        return QJsonObject{{"seconds", toSeconds(side.observed)},
                           {"reconfigurations", qint64(side.reconfigurations)},
                           {"departures", qint64(side.departures)},
                           {"other_incidents", qint64(side.others)}};
    };
    constexpr const char* changes[] = {"no-faults", "better", "worse", "unclear"};
    return {{"time", epochSeconds(marker.moment.time)},
            {"text", marker.text},
            {"before", tally(marker.before)},
            {"after", tally(marker.after)},
            {"change", changes[int(marker.change())]}};
}

} // namespace

void printDiagnosis(const Diagnosis& diagnosis)
{
    const CaptureFacts& recording = diagnosis.recording;
    QStringList out{wrapped(diagnosis.verdictText() + ": ", diagnosis.headline()),
                    wrapped(Tr::tr("Next:") + ' ', diagnosis.nextStep())};
    if (diagnosis.verdict != diagnosis.currentVerdict)
        out << Tr::tr("Over the whole period: %1").arg(describe(diagnosis.verdict));
    out << incidentLines(diagnosis);
    for (const Finding& finding : diagnosis.findings) {
        const QString from = recording.clockText(finding.firstSeen);
        const QString when = finding.ongoing
            ? Tr::tr("since %1, ongoing").arg(from)
            : Tr::tr("%1 to %2, ended").arg(from, recording.clockText(finding.lastSeen));
        out << ""
            << '[' + describe(finding.severity) + "] "
                + dotted({finding.code, describe(finding.confidence), when})
            << wrapped("  ", finding.summary);
        for (const QString& line : finding.evidence)
            out << wrapped("  - ", line);
        out << wrapped("  " + Tr::tr("Try:") + ' ', finding.advice);
        out << "  " + Tr::tr("Related records: read -Y '%1'").arg(finding.filter);
    }

    out << "" << diagnosis.census();
    if (!diagnosis.nodes.empty())
        out << nodeTableLines(diagnosis);
    if (!diagnosis.markers.empty())
        out << "" << Tr::tr("Markers");
    if (diagnosis.markersLeftOut > 0)
        out << wrapped("  ", analysis::describeMarkersLeftOut(diagnosis.markersLeftOut));
    for (const Marker& marker : diagnosis.markers) {
        out << wrapped("  " + diagnosis.recording.clockText(marker.moment.time) + "  ",
                       Tr::tr("%1: %2. Before: %3. After: %4.")
                           .arg(printable(marker.text), marker.conclusion(), marker.before.describe(),
                                marker.after.describe()));
    }

    out << "" << Tr::tr("How it was measured");
    std::vector<std::pair<QString, QString>> rows = diagnosis.method();
    if (diagnosis.recording.hasEvents)
        rows.emplace_back(Tr::tr("Reconfigurations"), groupedNumber(diagnosis.reconfigurations));
    if (diagnosis.line)
        rows.emplace_back(Tr::tr("Line state at the end"), diagnosis.line->text());
    for (const auto& [label, value] : rows)
        out << wrapped("  " + label.leftJustified(17) + ' ', value);
    for (const QString& limit : diagnosis.limits + diagnosis.recording.notes)
        out << wrapped("  - ", limit);
    printLine(out.join('\n'));
}

QJsonObject toJson(const Diagnosis& diagnosis)
{
    const CaptureFacts& recording = diagnosis.recording;
    const auto suspectAsJson = [](const Suspect& suspect) {
        return QJsonObject{{"id", suspect.node.value()},
                           {"reconfigurations", qint64(suspect.reconfigurations)},
                           {"why", suspect.reasons()}};
    };
    const std::optional<double> load = recording.meter.loadPercent();
    QJsonObject json{
        {"verdict", keyword(diagnosis.verdict)},
        {"current_verdict", keyword(diagnosis.currentVerdict)},
        {"conclusive", diagnosis.conclusive},
        {"headline", diagnosis.headline()},
        {"next_step", diagnosis.nextStep()},
        {"incidents",
         arrayOf(diagnosis.incidents, [&](const Incident& each) { return incidentAsJson(diagnosis, each); })},
        {"incidents_left_out", qint64(diagnosis.incidentsLeftOut)},
        {"reconfigurations", qint64(diagnosis.reconfigurations)},
        {"findings", arrayOf(diagnosis.findings, findingAsJson)},
        {"suspects", arrayOf(diagnosis.suspects, suspectAsJson)},
        {"nodes", arrayOf(diagnosis.nodes, [&](const Node& node) { return nodeAsJson(diagnosis, node); })},
        {"markers", arrayOf(diagnosis.markers, markerAsJson)},
        {"markers_left_out", qint64(diagnosis.markersLeftOut)},
        {"limits", QJsonArray::fromStringList(diagnosis.limits)},
        {"notes", QJsonArray::fromStringList(recording.notes)},
        {"mapped", diagnosis.mapped},
        {"emulated", recording.emulated},
        {"rate", recording.rate() ? QJsonValue(bitsPerSecond(*recording.rate())) : QJsonValue()},
        {"packets", qint64(recording.packets)},
        {"seconds", toSeconds(recording.length())},
        {"unobserved_seconds", toSeconds(recording.unobserved())},
        {"skipped_seconds", toSeconds(recording.meter.observation().skipped())},
        {"deaf_spells", qint64(recording.meter.losses().deafSpells.count())},
        {"load_percent", load ? QJsonValue(*load) : QJsonValue()}};
    insertPeriod(json, recording.meter.observation());
    return json;
}

} // namespace arcscope::cli
