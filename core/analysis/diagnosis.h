// What a trace says of its network, at one moment. It is a plain value, and may go to any thread.
#pragma once

#include "core/analysis/common/baseline.h"
#include "core/analysis/common/finding.h"
#include "core/analysis/common/incident.h"
#include "core/analysis/facts/capture_facts.h"
#include "core/analysis/facts/inventory.h"
#include "core/analysis/facts/line_history.h"
#include "core/analysis/facts/markers.h"
#include "core/analysis/facts/presence.h"
#include "core/analysis/facts/traffic.h"
#include "core/measure/time_buckets.h"

namespace arcscope::analysis {

enum class NodeState : std::uint8_t {
    Present,
    New,      // it came after the map had settled, or is not in the baseline
    Flapping, // whether it is there just now or not
    Lost,
    Missing, // it is in the baseline, and has not been seen
    Heard,   // it is known from packets, and from no map
    Adapter,
};

// What a node made of the active probe.
enum class ProbeResult : std::uint8_t { NotProbed, Answers, Accepts, Refuses, Unreachable };

QString keyword(NodeState state); // "present"
QString describe(NodeState state);
QString keyword(ProbeResult result); // "answers"; empty when not probed
QString describe(ProbeResult result);

struct Node {
    arcnet::NodeId id;
    NodeState state = NodeState::Heard;
    bool onRing = false;
    NodePresence presence;
    NodeTraffic traffic;
    BacnetIdentity bacnet;
    ProbeResult probe = ProbeResult::NotProbed;

    // The share of the observed time, from when it was first on a map, in which it was on the ring and not
    // silent. Nothing for a node that was on no map.
    std::optional<double> availabilityPercent;

    // Of the BACnet device that the node itself is.
    std::uint64_t replies = 0;
    std::optional<Duration> medianReplyTime;

    std::optional<Severity> accused; // by the most serious warning or failure that names it
    bool accusedNow = false;         // such a finding is ongoing
    bool isVictim = false;           // another's fault threw it off or silenced it, and nothing accuses it

    QString protocols() const; // "BACnet, other"
};

// An accused node that caused reconfigurations.
struct Suspect {
    arcnet::NodeId node;
    std::uint64_t reconfigurations = 0;
    std::uint64_t returns = 0; // those of them that it came back with; its timer caused the others

    QString reasons() const; // "joined the ring at 3 of the reconfigurations"
};

struct Diagnosis {
    Verdict verdict = Verdict::Healthy;        // of the whole period
    Verdict currentVerdict = Verdict::Healthy; // of the findings that are ongoing at its end
    bool conclusive = true;                    // false when too little was observed to call a network healthy
    Findings findings;                         // the ongoing faults first, and the most serious first
    Incidents incidents;                       // the latest, by their start
    std::uint64_t incidentsLeftOut = 0;        // before those
    QStringList limits;                        // what this trace cannot show

    CaptureFacts recording;
    Thresholds thresholds;
    QString baselineTitle;
    std::optional<LineState> lineState;
    std::optional<LineReading> line;
    trace::event::Tap tap; // how a logic analyzer read it

    bool mapped = false;       // otherwise the nodes are those seen in packets
    std::vector<Node> nodes;   // in token order
    arcnet::NodeSet unchecked; // with no regular traffic and no probe, so they may have hung
    std::vector<Link> links;   // the heaviest first
    trace::NodeNames names;

    std::optional<Duration> meanRotation; // of the token, over the maps that hold most of the nodes
    std::uint64_t reconfigurations = 0;   // but for the adapter's own
    std::vector<Suspect> suspects;
    std::vector<Marker> markers;      // the latest
    std::uint64_t markersLeftOut = 0; // before those
    measure::TimeBuckets activity{0};

    const Node* node(arcnet::NodeId id) const;
    int nodeCount() const; // on the ring, or else seen in packets; never the adapter

    // The user's name for a node, or else its BACnet object name.
    QString nameOf(arcnet::NodeId id) const;

    QString label(arcnet::NodeId id) const;     // "5 (AHU 1)", or "5"
    QString stateText(arcnet::NodeId id) const; // also of an ID that no node has

    // The state at the end, for people: "Failing", "Healthy now" after a fault that is over, or, while too
    // little has been seen, "Still listening" of a live capture and "Inconclusive" of any other.
    QString verdictText(bool isLive = false) const;
    bool isUndecided() const { return !conclusive && currentVerdict == Verdict::Healthy; }

    // The two lines that go with it: what is wrong, and what to do next.
    QString headline() const;
    QString nextStep() const;

    // "12 nodes on the ring, 1 lost", or that there is no map.
    QString census() const;

    // How it was measured, as pairs of a label and a value.
    std::vector<std::pair<QString, QString>> method() const;

    // This trace as the baseline for another.
    Baseline asBaseline(const QString& title) const;
};

} // namespace arcscope::analysis
