// The statistics of a trace, gathered a record at a time in bounded memory.
#pragma once

#include "core/decode/decoder.h"
#include "core/measure/meter.h"
#include "core/statistics/bacnet_tables.h"
#include "core/statistics/line_table.h"
#include "core/statistics/streams.h"
#include "core/statistics/traffic_tables.h"

namespace arcscope::statistics {

class Statistics {
public:
    explicit Statistics(const measure::Scope& scope = {});

    // Every record goes to one of these two, in order. One that a filter hides, or that lies outside the
    // period, is not counted. It still tells the data rate, the names of nodes and how long the line was
    // observed.
    measure::Usage add(const decode::Decoded& decoded); // gives what was counted
    void passOver(const decode::Decoded& decoded);

    void setUnplacedDrops(std::uint64_t packets) { m_meter.setUnplacedDrops(packets); }

    const measure::Meter& meter() const { return m_meter; } // of all packets in the period, hidden or not
    const measure::Usage& total() const { return m_total; }
    std::optional<arcnet::DataRate> rate() const { return m_meter.rate(); }
    const trace::NodeNames& names() const { return m_names; }
    void mergeNames(const trace::NodeNames& newer) { m_names.merge(newer); }

    std::vector<Figure> figures() const;
    std::vector<Figure> figures(const StreamList& streams) const; // for a caller that needs streams() too
    std::vector<Table> tables() const; // always the same ones, some perhaps without rows

    StreamList streams() const { return m_streams.list(); }

    // Nothing, unless the trace's source saw every frame.
    std::optional<Table> lineTable() const;
    bool seesFrames() const { return m_seesFrames; }

private:
    Figure damaged(const StreamList& streams) const;
    measure::Usage observe(const decode::Decoded& decoded, bool isCounted);
    void addPacket(const decode::Decoded& decoded, const measure::Usage& amount);
    void addGap(Timestamp last, const trace::Record& packet);
    void addToSecond(Timestamp time, const measure::Usage& amount);

    measure::Meter m_meter;
    trace::NodeNames m_names;

    measure::Usage m_total;
    std::uint64_t m_events = 0;
    std::uint64_t m_broadcasts = 0;
    std::uint64_t m_damaged = 0;
    std::optional<Timestamp> m_lastPacket;
    qint64 m_second = 0; // counted from the start of the period
    std::uint64_t m_packetsThisSecond = 0;
    std::uint64_t m_peakPackets = 0;
    measure::BusySecond m_thisSecond;
    Duration m_peakBusy{};

    TrafficTables m_traffic;
    LengthHistogram m_lengths;
    TimeHistogram m_gaps;
    RecentGaps m_recentGaps;
    BacnetTables m_bacnet;
    LineTable m_line;
    Streams m_streams;
    bool m_seesFrames = false;
};

} // namespace arcscope::statistics
