// Passive mode's receiver. With RCVALL and command chaining (COM20022I datasheet, 6.7.2) the chip stores
// every packet in one of its four pages, and we read them out a byte at a time.
#pragma once

#include "device/controller/line_watch.h"

#include <deque>

namespace arcscope::controller {

class PageReceiver {
public:
    PageReceiver(Context& context, LineWatch& watch)
        : m_context(context)
        , m_watch(watch)
    {
    }

    Task<> start();
    Task<> run();

    // All of the RAM. run() reads it in the time that packets leave over, since it owns the pointer.
    Task<Bytes> readRam();

    // After run() was cancelled: reads the packets that the chip already holds.
    Task<> drain();

    // Reports those packets as lost instead, for when the adapter is gone.
    void abandon();

private:
    // A page that holds a packet, or with no page a stretch in which the chip had nowhere to put one.
    struct Arrival {
        std::optional<int> page;
        Instant after;
        Instant by;
    };

    Task<> service();
    Task<> offerPages();
    Task<> takeOldest();
    Task<> readPage(Arrival arrival);
    Task<std::uint8_t> readByte();
    Task<> sweepRam();
    Task<> checkPointer();
    void reportGap(Instant from, Instant to, const char* cause);
    Duration serviceInterval() const;

    Context& m_context;
    LineWatch& m_watch;
    std::deque<int> m_free{0, 1, 2, 3};
    std::deque<int> m_offered;
    std::deque<Arrival> m_arrivals;
    Instant m_servicedAt;
    Instant m_blindSince = never;
    unsigned m_pointer = 0;
    bool m_draining = false;

    // Every byte that is read goes here, so a page that fills during a sweep still ends up whole.
    static constexpr unsigned ramSize = 4 * chip::pageSize;
    Bytes m_ram = Bytes(ramSize);
    unsigned m_sweptTo = ramSize;
};

} // namespace arcscope::controller
