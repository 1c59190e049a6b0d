// How long things take on the line (COM20022I datasheet, chapter 4). All of it scales with the bit time.
#pragma once

#include "core/arcnet/line_settings.h"
#include "core/arcnet/packet.h"

namespace arcscope::arcnet {

class Timing {
public:
    constexpr explicit Timing(LineSettings settings)
        : m_settings(settings)
    {
    }
    constexpr explicit Timing(DataRate rate)
        : m_settings{.rate = rate}
    {
    }

    constexpr Duration bits(std::size_t count) const { return bitTime(m_settings.rate) * qint64(count); }

    // A frame is an alert burst of 6 bits, then characters of 11.
    constexpr Duration token() const { return frame(3); } // and an enquiry
    constexpr Duration reply() const { return frame(1); } // ACK or NAK
    constexpr Duration packet(std::size_t length) const
    {
        return frame(7 + length + (isLongPacket(length) ? 1 : 0));
    }
    constexpr Duration burst() const { return bits(765 * 9); }

    // From the end of one frame to the start of the answer.
    constexpr Duration turnaround() const { return scaled(12'700ns); }

    constexpr Duration tokenPass() const { return token() + turnaround(); }

    // The line time that a packet adds to a token pass, enquiry and acknowledgements included.
    constexpr Duration exchange(std::size_t length, bool broadcast) const
    {
        const Duration handshake = token() + 2 * reply() + 3 * turnaround();
        return packet(length) + turnaround() + (broadcast ? 0ns : handshake);
    }

    constexpr Duration responseTimeout() const
    {
        return scaled(isExtended() ? 74'600ns * int(m_settings.timeouts) : 74'700ns);
    }
    constexpr Duration idleTimeout() const { return scaled(82us * int(m_settings.timeouts)); }

    // How long a node waits on an idle line before it claims the token.
    constexpr Duration claimDelay(NodeId id) const { return scaled(146us) * (255 - id.value()); }

    // The nominal value. A real chip was measured at 839.3 ms for 840.
    constexpr Duration lostTokenTimeout() const
    {
        const int divisor = m_settings.maxNodes == MaxNodes::UpTo255 ? 1 : 256 / int(m_settings.maxNodes);
        return scaled(isExtended() ? 1680ms : 840ms) / divisor;
    }

    // The most that a node takes to find its successor. No other node has the token meanwhile.
    constexpr Duration longestSearch() const { return 255 * (token() + idleTimeout()); }

    // The most that passes from the start of a burst until the ring has formed.
    constexpr Duration longestReconfiguration() const
    {
        return burst() + idleTimeout() + claimDelay(NodeId(1)) + longestSearch();
    }

    // Converts a time that the datasheets give for 2.5 Mbit/s.
    constexpr Duration scaled(Duration nominal) const
    {
        return nominal * bitTime(m_settings.rate).count() / bitTime(DataRate::Kbit2500).count();
    }

private:
    constexpr Duration frame(std::size_t characters) const { return bits(6 + 11 * characters); }
    constexpr bool isExtended() const { return m_settings.timeouts != Timeouts::Standard; }

    LineSettings m_settings;
};

} // namespace arcscope::arcnet
