// Tells whether records that claim link type 7 have the layout of 129, as the best-known BACnet sample does.
#pragma once

#include "core/trace/record.h"

#include <set>

namespace arcscope::trace {

class LayoutVote {
public:
    void add(const Record& packet);
    bool hasEnough() const;
    Layout result() const;

private:
    int m_packets = 0;
    int m_offsetsFit = 0; // where link type 129 has the offset, there is one that suits the length
    int m_knownCodes = 0; // where it has the system code, there is a well-known one
    int m_bacnet = 0;     // the offset fits, and BACnet's header follows it
    std::set<std::size_t> m_fittingLengths;
};

} // namespace arcscope::trace
