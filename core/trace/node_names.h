// The names, segments, locations and notes that people give to nodes. A trace keeps them as name events, and
// the last event for an ID holds for the whole trace.
#pragma once

#include "core/trace/event.h"
#include "core/trace/record.h"

#include <map>

namespace arcscope::trace {

struct NodeLabel {
    QString name;
    QString segment;  // the hub, cable or panel that the node hangs on
    QString location; // where to find it in the building
    QString notes;

    bool operator==(const NodeLabel&) const = default;
};

class NodeNames {
public:
    // Follow a trace. They pass over anything but a name event, cheaply, and give whether it was one.
    bool add(const Record& record)
    {
        return record.isEvent() && !record.isCutShort() && addLine(record.data());
    }
    bool add(const Event& event);

    // An empty label takes the node's label away, also from whatever this is later merged into.
    void set(arcnet::NodeId id, const NodeLabel& label);
    void merge(const NodeNames& newer);

    // These labels, with what they leave empty taken from the others. For a table that lacks some columns.
    NodeNames completedFrom(const NodeNames& others) const;

    // Those that `others` has no entry for, not even an empty one.
    NodeNames notIn(const NodeNames& others) const;

    bool empty() const { return m_labels.empty(); }
    const std::map<arcnet::NodeId, NodeLabel>& all() const { return m_labels; } // also the empty ones
    NodeLabel label(arcnet::NodeId id) const;
    QString name(arcnet::NodeId id) const { return label(id).name; } // empty when it has none
    QString segment(arcnet::NodeId id) const { return label(id).segment; }

    // "5 (AHU 1)", or "5" for a node without a name. Unlike name(), it is printable.
    QString describe(arcnet::NodeId id) const;

    // The nodes that have this name, in any letter case.
    arcnet::NodeSet named(const QString& name) const;
    arcnet::NodeSet labelled() const;

    // What puts these labels into a trace.
    std::vector<Event> toEvents() const;

    bool operator==(const NodeNames&) const = default;

private:
    bool addLine(ByteView line);

    std::map<arcnet::NodeId, NodeLabel> m_labels;
};

} // namespace arcscope::trace
