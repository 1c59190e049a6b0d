// Packets, bytes and line time by node, by pair of nodes and by protocol.
#pragma once

#include "core/decode/dissection.h"
#include "core/measure/line_time.h"
#include "core/statistics/table.h"

#include <unordered_map>

namespace arcscope::statistics {

class TrafficTables {
public:
    void add(const decode::Dissection& packet, const measure::Usage& amount);

    // Loads are shares of the time observed.
    Table nodes(Duration observed, const trace::NodeNames& names) const;
    Table pairs(Duration observed, const trace::NodeNames& names) const;
    Table protocols(Duration observed) const;

private:
    std::unordered_map<std::uint16_t, measure::Usage> m_byPair; // the source is the high byte
    std::array<measure::Usage, decode::fieldCount> m_byProtocol;
    std::array<measure::Usage, 256> m_undecodedByCode;
    std::bitset<256> m_decodedCodes;
};

} // namespace arcscope::statistics
