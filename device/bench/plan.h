// What the test bench is to put on the line. A ping, a replay and a stand-in are all plans.
#pragma once

#include "core/filter/filter.h"

namespace arcscope::bench {

// A packet that is sent once, or again and again.
struct TimedPacket {
    QString name;
    arcnet::NodeId to;
    Bytes data;
    Duration start{};                   // when it is to end on the line, from the start of the plan
    std::optional<Duration> every;      // without it, it is sent once. Zero sends as fast as the adapter can
    std::optional<std::uint64_t> count; // of a cyclic packet, which is otherwise endless
    bool enabled = true;
    std::shared_ptr<const messages::Message> message; // with it, counters count and checksums are calculated
    QStringList comments;
};

// Answers the packets to the adapter, and the broadcasts, that match a filter.
struct ReplyRule {
    QString name;
    filter::Filter when;
    std::optional<arcnet::NodeId> to; // without it, the sender of the packet
    Bytes data;
    Duration after{};
    std::optional<std::uint64_t> count;
    bool enabled = true;
    std::shared_ptr<const messages::Message> message;
    QStringList comments;
};

struct Plan {
    static constexpr std::size_t maxEntries = 1000; // of each kind, in a plan that is typed

    std::optional<arcnet::NodeId> id; // of the node that it stands in for
    std::vector<TimedPacket> traffic;
    std::vector<ReplyRule> replies; // the first that matches answers

    messages::Description messages; // that its entries and filters were read with

    QStringList comments; // in its file

    // A packet without a period is late when the one before it holds it up for longer.
    Duration tolerance = 100ms;

    bool sendsNothing() const;
    arcnet::NodeSet destinations() const; // that are stated, of the entries that are enabled
};

// Packets with the system code for diagnostics, which no protocol acts on. The node's chip acknowledges them.
struct Ping {
    arcnet::NodeId to;
    std::uint64_t count = 10;
    Duration every = 100ms;
    std::size_t length = 8;

    Plan plan() const;
};

// The values of a plan as people type them, in a file, an option or a form. Each throws an input Error.
Bytes parseData(const QString& text);
std::uint64_t parseCount(const QString& text);
Duration parseTime(const QString& text);
arcnet::NodeId parsePingTarget(const QString& text);
filter::Filter parseFilter(const QString& text, const messages::Description& description = {});

// What will go on the line, for people.
QString describeDestination(arcnet::NodeId to); // "node 5", "all nodes"
QString describeData(ByteView data);            // "8 bytes (80 00 00 00 00 00 00 00)"
QString describeContent(ByteView data, const messages::Message* message); // the same, or its signals
QString describeTiming(const TimedPacket& packet);
QString describeTiming(const ReplyRule& rule);
QStringList describePlan(const Plan& plan); // a sentence for each entry that is enabled

} // namespace arcscope::bench
