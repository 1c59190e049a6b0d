#include "core/analysis/analysis.h"

#include "core/analysis/incidents/incident_list.h"
#include "core/analysis/limits.h"
#include "core/analysis/node_states.h"
#include "core/analysis/rules/rules.h"
#include "core/base/error.h"
#include "core/line/records/sample_conversion.h"
#include "core/trace/trace_reader.h"

#include <QFileInfo>

namespace arcscope::analysis {

using arcnet::NodeId;

namespace {

// What was counted may have been undercounted, and what seems unanswered may have been answered.
void weakenByLosses(const Facts& facts, Findings& findings)
{
    if (!facts.recording.missedSomething())
        return;
    for (Finding& finding : findings) {
        if (finding.code == "unanswered-requests")
            finding.evidence << Tr::tr("The recording missed packets. Requests near a known loss are left "
                                       "out, but others may have been answered unseen.");
        else if (finding.code == "high-load" || finding.code == "cov-flood")
            finding.evidence << Tr::tr("The recording missed packets, so the true figures may be higher.");
        else if (facts.recording.unobserved() > 0ns
                 && QStringList{"reconfig-rate", "node-flapping", "group-outage"}.contains(finding.code))
            finding.evidence << Tr::tr("The recording has gaps, so it may have happened more often.");
    }
}

// What is wrong now comes first, then the causes before their effects, and then the most serious. A ring that
// does not work must be repaired before any one node.
void sortFindings(Findings& findings, Incidents& incidents)
{
    const auto rank = [](const Finding& each) {
        const bool isFault = each.severity != Severity::Info;
        const bool breaksRing = each.code == "duplicate-node-id" || each.code == "unstable-ring"
            || each.code == "timeouts-mismatch";
        return std::tuple(isFault, each.ongoing, !each.isEffect, each.severity,
                          each.ongoing ? Timestamp() : each.lastSeen, breaksRing && !each.victims.empty());
    };
    const std::vector<std::optional<std::size_t>> explaining = firstToExplain(incidents, findings);
    for (Finding& finding : findings)
        finding.incidents.clear();
    for (std::size_t i = 0; i < incidents.size(); ++i) {
        if (explaining[i])
            findings[*explaining[i]].incidents.push_back(i);
    }
    std::ranges::stable_sort(findings, std::greater(), rank);
    for (std::size_t i = 0; i < findings.size(); ++i) {
        for (const std::size_t incident : findings[i].incidents)
            incidents[incident].finding = i;
    }
}

// A rotation time holds only for the ring that it was measured on, give or take a node in ten.
void forgetStaleRotation(CaptureFacts& recording, const arcnet::NodeSet& present)
{
    const arcnet::NodeSet& measured = recording.rotationNodes;
    if (10 * ((measured - present) | (present - measured)).size() > measured.size())
        recording.rotation.reset();
}

} // namespace

Analysis::Analysis(const Thresholds& thresholds, const measure::Scope& scope,
                   const decode::DecodeAs& decodeAs)
    : m_thresholds(thresholds)
    , m_facts(std::make_unique<Facts>(thresholds, scope))
    , m_decoder(decodeAs)
{
}

Analysis::~Analysis() = default;

void Analysis::add(const decode::Decoded& decoded)
{
    m_facts->add(decoded);
}

void Analysis::setUnplacedDrops(std::uint64_t packets)
{
    m_facts->setUnplacedDrops(packets);
}

void Analysis::addPacket(Timestamp time, NodeId source, NodeId destination, ByteView data,
                         arcnet::Outcome outcome)
{
    m_frame = {source.value(), destination.value()};
    m_frame.insert(m_frame.end(), data.begin(), data.end());
    add(trace::Record{.number = ++m_lastNumber,
                      .time = time,
                      .frame = m_frame,
                      .originalLength = std::uint32_t(m_frame.size()),
                      .outcome = outcome});
}

void Analysis::addEvent(Timestamp time, const trace::Event& event)
{
    trace::Record record{++m_lastNumber, time, trace::Layout::Event};
    const QByteArray frame = QByteArray(qsizetype(record.headerSize()), 0) + event.line().toLine();
    record.frame = viewOf(frame);
    add(record);
}

Diagnosis Analysis::diagnose(const Knowledge& knowledge) const
{
    const Facts& facts = *m_facts;
    Diagnosis result{.limits = limitsOf(facts), .recording = facts.recording, .thresholds = m_thresholds};
    if (knowledge.baseline) {
        result.baselineTitle = knowledge.baseline->title;
        result.names = knowledge.baseline->names;
    }
    result.names.merge(facts.names);
    result.names.merge(knowledge.names);

    // In a finding, a device's own name is better than none.
    trace::NodeNames spoken = result.names;
    for (const NodeId id : NodeId::all()) {
        const QString own =
            facts.inventory.claims(id).size() <= 1 ? facts.identity(id).objectName : QString();
        if (spoken.name(id).isEmpty() && !own.isEmpty())
            spoken.set(id, {own, spoken.segment(id)});
    }

    const History history(facts);
    IncidentList list = listIncidents(facts, history, m_thresholds, spoken);
    result.incidents = std::move(list.incidents);
    result.incidentsLeftOut = list.leftOut;

    result.limits << limitsOfFrames(facts, history);
    result.tap = facts.frames.tap;

    const Causes causes(facts, history, m_thresholds);
    const Outages outages(history, causes, m_thresholds);
    const Case c{
        facts,   history,      result.incidents, causes,
        outages, m_thresholds, spoken,           knowledge.baseline ? &*knowledge.baseline : nullptr};
    for (const auto rule : rules::everyRule)
        rule(c, result.findings);
    weakenByLosses(facts, result.findings);
    sortFindings(result.findings, result.incidents);
    for (const Finding& finding : result.findings) {
        result.verdict = std::max(result.verdict, Verdict(finding.severity));
        result.currentVerdict =
            std::max(result.currentVerdict, finding.ongoing ? Verdict(finding.severity) : Verdict::Healthy);
    }
    result.conclusive = observedEnough(facts, m_thresholds) || result.currentVerdict == Verdict::Failing;
    forgetStaleRotation(result.recording, facts.presence.present());

    if (const std::optional<NodeId> hidden = history.hiddenByAdapter) {
        result.limits << Tr::tr("Another node has the adapter's ID, %1. So neither it nor node %2 can be "
                                "mapped. Start the capture again.")
                             .arg(facts.recording.adapter->toString(), hidden->toString());
    }
    result.lineState = facts.line.state();
    if (result.lineState && facts.recording.capabilities.seesFrames)
        result.line = readTappedLine(*result.lineState);
    else if (result.lineState)
        result.line = readLine(*result.lineState, facts.diagnosticBits,
                               facts.recording.transmits() && facts.recording.adapter);
    result.mapped = facts.presence.isMapped();
    result.nodes = describeNodes(c, result.findings);
    result.unchecked = uncheckedNodes(facts);
    result.links = facts.traffic.links();
    result.reconfigurations = facts.reconfigurations.all().count;
    if (facts.rotationsSummed > 0)
        result.meanRotation = facts.sumOfRotations / facts.rotationsSummed;
    result.suspects = findSuspects(c, result.nodes);
    result.markers = facts.markers.compared(facts.tally(), result.incidents);
    result.markersLeftOut = facts.markers.leftOut();
    if (result.markersLeftOut > 0)
        result.limits << describeMarkersLeftOut(result.markersLeftOut);
    result.activity = facts.activity;
    return result;
}

FileDiagnosis diagnoseFile(const QString& path, const FileSettings& settings, std::stop_token stop)
{
    trace::TraceReader reader(path, {.stop = std::move(stop), .conversion = line::sampleConversion()});
    Analysis analysis(settings.thresholds, {.rate = settings.rate}, settings.decodeAs);
    while (const trace::Record* record = reader.next())
        analysis.add(*record);
    analysis.setUnplacedDrops(reader.report().drops.unplaced());
    FileDiagnosis result{analysis.diagnose(settings.knowledge), QFileInfo(path).fileName(),
                         reader.report().damage};
    result.diagnosis.limits << reader.report().limits();
    return result;
}

Baseline loadBaseline(const QString& path, std::stop_token stop)
{
    const auto [diagnosis, title, damage] = diagnoseFile(path, {}, std::move(stop));
    if (!damage.isEmpty()) {
        throw Error(
            Error::Kind::Input, damage,
            Tr::tr(
                "A baseline must be undamaged. Save what can be read of it as a new trace, and use that."));
    }
    Baseline baseline = diagnosis.asBaseline(title);
    if (baseline.expected.empty()) {
        throw Error(Error::Kind::Input, Tr::tr("%1 shows no nodes, so it cannot be a baseline.").arg(path),
                    Tr::tr("Record the network while it works, until it has been mapped."));
    }
    return baseline;
}

} // namespace arcscope::analysis
