// The statistics of a trace, gathered a record at a time in bounded memory.
#pragma once

#include "core/statistics/bacnet_tables.h"
#include "core/statistics/traffic_tables.h"

namespace arcscope::statistics {

class Statistics {
public:
    // A rate given here holds whatever the trace states. Other programs' files state none.
    explicit Statistics(std::optional<arcnet::DataRate> rate = {});

    // What the ContextTracker that feeds this must want.
    static decode::FieldSet wanted();

    // Every record goes to one of these two, in order. One that a filter hides is not counted, but it still
    // tells the data rate, the names of nodes and how long the line was observed.
    Traffic add(const trace::Record& record, const decode::FrameContext& context);
    void passOver(const trace::Record& record, const decode::FrameContext& context);

    const Traffic& total() const { return m_total; }
    std::optional<arcnet::DataRate> rate() const { return m_rate; }
    const analysis::NodeNames& names() const { return m_names; }
    void mergeNames(const analysis::NodeNames& newer) { m_names.merge(newer); }

    std::vector<Figure> figures() const;
    std::vector<Table> tables() const; // always the same ones, some perhaps without rows

private:
    void observe(const trace::Record& record);
    void addToSecond(Timestamp time, const Traffic& amount);
    Duration observed() const;

    bool m_rateIsGiven;
    std::optional<arcnet::DataRate> m_rate;
    analysis::NodeNames m_names;
    decode::BacnetReader m_reader;

    Timestamp m_earliest = Timestamp::max();
    Timestamp m_latest = Timestamp::min();
    bool m_isWithoutAdapter = false;
    bool m_isSkipping = false; // a trigger keeps no packets
    std::optional<Timestamp> m_blindSince;
    Duration m_blind{};
    std::uint64_t m_possibleLosses = 0;

    Traffic m_total;
    std::uint64_t m_events = 0;
    std::uint64_t m_broadcasts = 0;
    std::uint64_t m_damaged = 0;
    std::optional<Timestamp> m_lastPacket;
    qint64 m_second = 0; // counted from the earliest record
    Traffic m_thisSecond;
    Traffic m_busiestSecond;

    TrafficTables m_traffic;
    LengthHistogram m_lengths;
    TimeHistogram m_gaps;
    BacnetTables m_bacnet;
};

} // namespace arcscope::statistics
