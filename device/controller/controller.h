// The COM20022's registers, as several procedures can share them.
#pragma once

#include "device/controller/adapter.h"

#include <array>

namespace arcscope::controller {

// When each diagnostic bit was last seen. A read clears the register, so all reads pass through here.
class Diagnostics {
public:
    using Mark = std::uint64_t;

    void add(std::uint8_t bits, Instant time);

    // The bits seen in the reads after a mark.
    Mark mark() const { return m_reads; }
    std::uint8_t since(Mark mark) const;
    std::uint8_t seenAfter(Instant time) const;

    // The read that last showed a bit, and the one before it. The bit was set between the two.
    struct Sighting {
        Mark read = 0;
        Instant after;
        Instant by;
    };
    const Sighting& last(std::uint8_t bit) const;

private:
    Mark m_reads = 0;
    Instant m_lastRead;
    std::array<Sighting, 8> m_sightings;
};

class Controller {
public:
    Controller(scheduler::Scheduler& scheduler, Adapter& adapter)
        : m_scheduler(scheduler)
        , m_adapter(adapter)
    {
    }

    Task<std::uint8_t> read(chip::Address address);
    Task<> write(chip::Address address, std::uint8_t value) { return m_adapter.write(address, value); }
    Task<> command(std::uint8_t command) { return write(chip::Address::Command, command); }

    // Each chooses the sub-address and uses it in one indivisible step.
    Task<std::uint8_t> read(chip::Sub sub);
    Task<> write(chip::Sub sub, std::uint8_t value);

    // These give the new value.
    Task<std::uint8_t> changeConfiguration(std::uint8_t clear, std::uint8_t set);
    Task<std::uint8_t> change(chip::Sub sub, std::uint8_t clear, std::uint8_t set);

    // Only for a chip whose pointer the firmware is not using, and for one job at a time.
    Task<> pointAt(unsigned address, bool reading);

    // Reads the diagnostic register. The mark then stands for "from now on".
    Task<Diagnostics::Mark> freshMark();
    // Reads the diagnostic register, and gives what any job has seen in it since the mark.
    Task<std::uint8_t> seenSince(Diagnostics::Mark mark);
    const Diagnostics& diagnostics() const { return m_diagnostics; }

    // Reading Next ID clears NEWNXTID, so whoever only wants to show it takes the last value that was read.
    std::optional<std::uint8_t> lastNextId() const { return m_nextId; }

    Task<scheduler::Turns::Turn> takeTurn() { return m_adapter.takeTurn(); }

private:
    scheduler::Scheduler& m_scheduler;
    Adapter& m_adapter;
    Diagnostics m_diagnostics;
    std::optional<std::uint8_t> m_nextId;
};

} // namespace arcscope::controller
