// Packets, bytes and line time by node, by pair of nodes and by protocol.
#pragma once

#include "core/decode/dissection.h"
#include "core/statistics/line_load.h"
#include "core/statistics/table.h"

#include <unordered_map>

namespace arcscope::statistics {

class TrafficTables {
public:
    void add(const decode::Dissection& packet, const Traffic& amount);

    // Loads are shares of the time observed.
    Table nodes(Duration observed, const analysis::NodeNames& names) const;
    Table pairs(Duration observed, const analysis::NodeNames& names) const;
    Table protocols(Duration observed) const;

private:
    std::unordered_map<std::uint16_t, Traffic> m_byPair; // the source is the high byte
    std::array<Traffic, decode::fieldCount> m_byProtocol;
    std::array<Traffic, 256> m_undecodedByCode;
    std::bitset<256> m_decodedCodes;
};

} // namespace arcscope::statistics
