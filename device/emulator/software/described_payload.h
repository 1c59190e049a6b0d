// The packets of a message from a description: its signals move, its counter counts, its checksums fit.
#pragma once

#include "core/messages/description.h"
#include "device/emulator/software/dice.h"

namespace arcscope::emulator {

class DescribedPayload {
public:
    // The message must outlive it.
    DescribedPayload(const messages::Message& message, Dice& dice);

    // `cycle` is what a counter shows.
    void fill(Bytes& data, Instant time, std::uint64_t cycle, Dice& dice) const;

    // Makes the first checksum wrong.
    void spoil(Bytes& data) const;

private:
    // A value swings between its two ends and back, once in each period.
    struct Swing {
        double lowest;
        double highest;
        Duration period;
        double phase;
    };

    const messages::Message* m_message;
    std::vector<Swing> m_swings; // for each signal
};

} // namespace arcscope::emulator
