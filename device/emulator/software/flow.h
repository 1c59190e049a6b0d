// One [[traffic]] entry, running on one node: when it is next due, and the bytes of its plain packets.
#pragma once

#include "device/emulator/scenario/scenario.h"
#include "device/emulator/software/described_payload.h"

namespace arcscope::emulator {

class Flow {
public:
    Flow(TrafficSpec spec, Dice dice);

    const TrafficSpec& spec() const { return m_spec; }
    std::uint64_t sent() const { return m_sent; }

    // A flow that is behind is due again from when it last sent, so it queues behind the node's others.
    Instant due() const { return m_sent == m_spec.count ? never : std::max(m_slot, m_notBefore); }

    // The count continues across a power cut, so that the total is the one that the scenario states.
    void powerUp(Instant now);
    void holdUntil(Instant time) { m_notBefore = time; }
    void countSent(Instant now);

    // The next packet of Fixed, Generated or Described traffic.
    void fill(Bytes& data, Instant now);

private:
    void skipSlotsBefore(Instant time);

    TrafficSpec m_spec;
    Dice m_dice;
    std::optional<DescribedPayload> m_described;
    Instant m_slot;
    Instant m_notBefore;
    std::uint64_t m_sent = 0;
    std::uint64_t m_skipped = 0;
};

} // namespace arcscope::emulator
