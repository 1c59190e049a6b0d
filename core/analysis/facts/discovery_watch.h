// Watches for BACnet's Who-Is and I-Am that go on and on. However many devices answer one Who-Is, that is
// ordinary, so only the messages count that were also sent shortly before.
#pragma once

#include "core/analysis/common/thresholds.h"
#include "core/analysis/facts/surges.h"
#include "core/decode/bacnet_facts.h"

#include <map>

namespace arcscope::analysis {

class DiscoveryWatch {
public:
    explicit DiscoveryWatch(const Thresholds& thresholds);

    void add(Moment moment, const trace::Record& packet, const decode::BacnetFacts& facts);
    void advance(Timestamp now);

    const Surges& storms() const { return m_storms; } // in repeated messages
    const std::map<decode::bacnet::Address, Sightings>& askers() const
    {
        return m_askers;
    }                          // of repeated questions
    QStringList kinds() const; // the names of the messages that make up most of the repeats

private:
    struct Message {
        std::uint64_t key = 0;
        Timestamp time;
    };

    double m_limit; // in a step
    Surges m_storms;
    std::vector<Message> m_recent{8192}; // by key; a newer message takes an older one's place
    std::map<decode::bacnet::Address, Sightings> m_askers;

    std::array<std::uint64_t, 6> m_repeatsByKind{};

    // Of the step under way.
    std::optional<Moment> m_start;
    std::uint64_t m_packets = 0;
    std::uint64_t m_discovery = 0;
    std::uint64_t m_repeats = 0;
    NodeAmounts m_repeatsByNode{};
};

} // namespace arcscope::analysis
