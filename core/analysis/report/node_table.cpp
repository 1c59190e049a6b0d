#include "core/analysis/report/node_table.h"

#include "core/analysis/report/node_look.h"
#include "core/analysis/report/presence_rows.h"
#include "core/base/language.h"
#include "core/base/phrases.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/decode/bacnet_names.h"
#include "core/decode/bacnet_text.h"
#include "core/output/quoting.h"

namespace arcscope::analysis {

namespace {

QString vendorOf(const Node& node)
{
    const BacnetIdentity& identity = node.bacnet;
    return identity.vendorName.isEmpty() && identity.vendor
        ? decode::bacnet::nameOf(decode::bacnet::vendorNames, *identity.vendor)
        : identity.vendorName;
}

QString historyOf(const Diagnosis& diagnosis, const NodePresence& presence)
{
    constexpr qsizetype maxAbsences = 6;
    const CaptureFacts& recording = diagnosis.recording;
    QStringList lines;
    for (auto absence = presence.absences.rbegin();
         absence != presence.absences.rend() && lines.size() < maxAbsences; ++absence) {
        const QString from = recording.clockText(absence->lastSeen);
        lines << (absence->back ? Tr::tr("%1 away for %2").arg(from, describe(absence->length({})))
                                : Tr::tr("%1 left").arg(from));
    }
    if (presence.departures > std::uint64_t(lines.size()))
        lines << Tr::tr("Earlier dropouts: %1").arg(groupedNumber(presence.departures - lines.size()));
    if (presence.since)
        lines << (presence.arrived ? Tr::tr("%1 joined the ring") : Tr::tr("%1 first seen"))
                     .arg(recording.clockText(*presence.since));
    return lines.join('\n');
}

QString silencesOf(const Diagnosis& diagnosis, arcnet::NodeId id)
{
    constexpr qsizetype maxSilences = 4;
    const std::vector<const Incident*> spells = silentSpells(diagnosis, id);
    QStringList lines;
    for (auto spell = spells.rbegin(); spell != spells.rend() && lines.size() < maxSilences; ++spell) {
        const Incident& silence = **spell;
        const QString from = diagnosis.recording.clockText(silence.start);
        lines << (silence.end ? Tr::tr("%1 for %2").arg(from, describe(*silence.end - silence.start))
                              : Tr::tr("Since %1").arg(from));
    }
    if (std::ssize(spells) > lines.size())
        lines << Tr::tr("Earlier silences: %1").arg(groupedNumber(spells.size() - lines.size()));
    return lines.join('\n');
}

QString partnersOf(const Diagnosis& diagnosis, arcnet::NodeId id)
{
    constexpr qsizetype maxPartners = 3;
    QStringList lines;
    for (const Link& link : diagnosis.links) {
        if (link.source == id && lines.size() < maxPartners)
            lines << Tr::tr("%2 to %1")
                         .arg(link.destination.isBroadcast()
                                  ? Tr::tr("everyone")
                                  : Tr::tr("node %1").arg(diagnosis.label(link.destination)),
                              groupedNumber(link.packets));
    }
    if (const auto all = std::ranges::count(diagnosis.links, id, &Link::source); all > maxPartners)
        lines << Tr::tr("Other destinations: %1").arg(all - maxPartners);
    return lines.join('\n');
}

} // namespace

std::vector<NodeColumn> nodeColumns()
{
    using D = const Diagnosis&;
    using N = const Node&;
    return {
        {"id", Tr::tr("ID"), true, [](D, N node) { return node.id.toString(); }},
        {"name", Tr::tr("Name"), false, [](D all, N node) { return printable(all.nameOf(node.id)); },
         [](D all, N node) { return all.nameOf(node.id); }, &trace::NodeLabel::name},
        {"segment", Tr::tr("Segment"), false,
         [](D all, N node) { return printable(all.names.segment(node.id)); },
         [](D all, N node) { return all.names.segment(node.id); }, &trace::NodeLabel::segment},
        {"state", Tr::tr("State"), false, [](D all, N node) { return conditionOf(all, node); },
         [](D, N node) { return keyword(node.state); }},
        {"departures", Tr::tr("Dropouts"), true,
         [](D, N node) {
             return node.presence.since ? QString::number(node.presence.departures) : QString();
         }},
        {"sent", Tr::tr("Sent"), true, [](D, N node) { return groupedNumber(node.traffic.sent); },
         [](D, N node) { return QString::number(node.traffic.sent); }},
        {"received", Tr::tr("Received"), true, [](D, N node) { return groupedNumber(node.traffic.received); },
         [](D, N node) { return QString::number(node.traffic.received); }},
        {"protocols", Tr::tr("Protocols"), false, [](D, N node) { return node.protocols(); }},
        {"bacnet_device", Tr::tr("Device"), true,
         [](D, N node) { return node.bacnet.device ? QString::number(*node.bacnet.device) : QString(); }},
        {"vendor", Tr::tr("Vendor"), false, [](D, N node) { return printable(vendorOf(node)); },
         [](D, N node) { return vendorOf(node); }},
        {"model", Tr::tr("Model"), false, [](D, N node) { return printable(node.bacnet.model); },
         [](D, N node) { return node.bacnet.model; }},
        {"probe", Tr::tr("Probe"), false, [](D, N node) { return describe(node.probe); },
         [](D, N node) { return keyword(node.probe); }},
        {"availability_percent", Tr::tr("Availability"), true,
         [](D, N node) { return availabilityText(node); },
         [](D, N node) {
             return node.availabilityPercent ? QString::number(*node.availabilityPercent, 'g', 8) : QString();
         }},
        {"location", Tr::tr("Location"), false,
         [](D all, N node) { return printable(all.names.label(node.id).location); },
         [](D all, N node) { return all.names.label(node.id).location; }, &trace::NodeLabel::location},
        {"notes", Tr::tr("Notes", "the user's own"), false,
         [](D all, N node) { return printable(all.names.label(node.id).notes); },
         [](D all, N node) { return all.names.label(node.id).notes; }, &trace::NodeLabel::notes},
    };
}

std::vector<NodeColumn> filledColumns(const Diagnosis& diagnosis)
{
    std::vector<NodeColumn> columns = nodeColumns();
    std::erase_if(columns, [&](const NodeColumn& column) {
        return std::ranges::all_of(diagnosis.nodes,
                                   [&](const Node& node) { return column.text(diagnosis, node).isEmpty(); });
    });
    return columns;
}

std::vector<std::pair<QString, QString>> detailsOf(const Diagnosis& diagnosis, const Node& node)
{
    const NodeTraffic& traffic = node.traffic;
    const auto packets = [](std::uint64_t count) { return packetCount(count); };
    QStringList networks;
    for (const std::uint16_t network : node.bacnet.routesFrom)
        networks << QString::number(network);
    return {
        {Tr::tr("Available"), availabilityText(node)},
        {Tr::tr("History"), historyOf(diagnosis, node.presence)},
        {Tr::tr("Silent"), silencesOf(diagnosis, node.id)},
        {Tr::tr("Sent"),
         Tr::tr("%1, %2").arg(packets(traffic.sent), Tr::tr("%Ln byte(s)", nullptr, traffic.bytesSent))},
        {Tr::tr("Sent to"), partnersOf(diagnosis, node.id)},
        {Tr::tr("Received"), packets(traffic.received)},
        {Tr::tr("Protocols"), node.protocols()},
        {Tr::tr("BACnet"),
         node.bacnet.device
             ? dotted({Tr::tr("Device %1").arg(*node.bacnet.device), printable(node.bacnet.objectName)})
             : QString()},
        {Tr::tr("Vendor"), printable(vendorOf(node))},
        {Tr::tr("Model"), printable(node.bacnet.model)},
        {Tr::tr("Routes for"), networks.join(", ")},
        {Tr::tr("Probe"), describe(node.probe)},
    };
}

QByteArray nodesAsCsv(const Diagnosis& diagnosis)
{
    const InEnglish english;
    const std::vector<NodeColumn> columns = nodeColumns();
    std::string csv = "\xEF\xBB\xBF";
    const auto addRow = [&](const auto& cellOf) {
        for (const NodeColumn& column : columns) {
            output::appendCsvCell(csv, cellOf(column).toStdString());
            csv += &column == &columns.back() ? "\r\n" : ",";
        }
    };
    addRow([](const NodeColumn& column) { return QString(column.key); });
    for (const Node& node : diagnosis.nodes)
        addRow([&](const NodeColumn& column) {
            return (column.stored ? column.stored : column.text)(diagnosis, node);
        });
    return QByteArray::fromStdString(csv);
}

} // namespace arcscope::analysis
