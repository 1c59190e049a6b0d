// Builds a Catalog from whatever passes on the line, a record at a time and in bounded memory.
//
// Values, writes and events are those of the period. Names and units hold for the whole trace, and a priority
// that was written before the period stays held in it.
#pragma once

#include "core/decode/decoder.h"
#include "core/measure/period.h"
#include "core/points/reports.h"
#include "core/points/requests.h"

namespace arcscope::points {

class Collector {
public:
    // It keeps the latest `maxListed` writes, and as many events.
    explicit Collector(const measure::Period& period = {}, std::size_t maxListed = 0);

    // It must see every record. With a decoder that has the propertyFields(), nothing is decoded twice.
    void add(const decode::Decoded& decoded);

    void mergeNames(const trace::NodeNames& newer) { m_catalog.names.merge(newer); }

    const Catalog& catalog() const { return m_catalog; }

private:
    void addPacket(const decode::Decoded& decoded, Phase phase);

    measure::Period m_period;
    Catalog m_catalog;
    Requests m_requests;
    decode::Dissection m_dissection{propertyFields()};
    std::vector<PropertyValue> m_properties;
};

} // namespace arcscope::points
