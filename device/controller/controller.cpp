#include "device/controller/controller.h"

#include <bit>

namespace arcscope::controller {

using chip::Address;

void Diagnostics::add(std::uint8_t bits, Instant time)
{
    ++m_reads;
    for (std::size_t bit = 0; bit < m_sightings.size(); ++bit) {
        if (bits >> bit & 1)
            m_sightings[bit] = {m_reads, m_lastRead, time};
    }
    m_lastRead = time;
}

std::uint8_t Diagnostics::since(Mark mark) const
{
    std::uint8_t bits = 0;
    for (std::size_t bit = 0; bit < m_sightings.size(); ++bit)
        bits |= int(m_sightings[bit].read > mark) << bit;
    return bits;
}

std::uint8_t Diagnostics::seenAfter(Instant time) const
{
    std::uint8_t bits = 0;
    for (std::size_t bit = 0; bit < m_sightings.size(); ++bit)
        bits |= int(m_sightings[bit].read > 0 && m_sightings[bit].by > time) << bit;
    return bits;
}

const Diagnostics::Sighting& Diagnostics::last(std::uint8_t bit) const
{
    return m_sightings[std::countr_zero(bit)];
}

Task<std::uint8_t> Controller::read(Address address)
{
    const std::uint8_t value = co_await m_adapter.read(address);
    if (address == Address::Diagnostic)
        m_diagnostics.add(value, m_scheduler.now());
    co_return value;
}

// The choice is never remembered, since any write to the configuration register changes it (6.2.11).
Task<std::uint8_t> Controller::read(chip::Sub sub)
{
    const auto turn = co_await takeTurn();
    co_await write(Address::SubAddress, std::uint8_t(sub));
    const std::uint8_t value = co_await read(Address::Selected);
    if (sub == chip::Sub::NextId)
        m_nextId = value;
    co_return value;
}

Task<> Controller::write(chip::Sub sub, std::uint8_t value)
{
    const auto turn = co_await takeTurn();
    co_await write(Address::SubAddress, std::uint8_t(sub));
    co_await write(Address::Selected, value);
}

Task<std::uint8_t> Controller::changeConfiguration(std::uint8_t clear, std::uint8_t set)
{
    const auto turn = co_await takeTurn();
    const std::uint8_t old = co_await read(Address::Configuration);
    const std::uint8_t value = (old & ~clear) | set;
    if (value != old)
        co_await write(Address::Configuration, value);
    co_return value;
}

Task<std::uint8_t> Controller::change(chip::Sub sub, std::uint8_t clear, std::uint8_t set)
{
    const auto turn = co_await takeTurn();
    const std::uint8_t old = co_await read(sub);
    const std::uint8_t value = (old & ~clear) | set;
    if (value != old)
        co_await write(Address::Selected, value);
    co_return value;
}

// The low byte goes last, because writing it loads the pointer (6.2.7).
Task<> Controller::pointAt(unsigned address, bool reading)
{
    using namespace chip::pointer;
    co_await write(Address::PointerHigh, std::uint8_t((reading ? RDDATA : 0) | AUTOINC | address >> 8));
    co_await write(Address::PointerLow, std::uint8_t(address));
}

Task<Diagnostics::Mark> Controller::freshMark()
{
    co_await read(Address::Diagnostic);
    co_return m_diagnostics.mark();
}

Task<std::uint8_t> Controller::seenSince(Diagnostics::Mark mark)
{
    co_await read(Address::Diagnostic);
    co_return m_diagnostics.since(mark);
}

} // namespace arcscope::controller
