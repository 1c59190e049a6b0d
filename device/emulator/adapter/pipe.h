// One bulk endpoint's way across the USB: messages come out late and in order, however many are under way.
#pragma once

#include "core/base/bytes.h"
#include "device/emulator/line/clock.h"

#include <deque>

namespace arcscope::emulator {

class Pipe {
public:
    Pipe(Clock& clock, std::function<void(ByteView)> outlet);

    void push(Bytes message, Duration latency);
    void clear();

    // A shut pipe keeps the two messages that an FX2's buffers hold, and loses the rest.
    void setOpen(bool open);

private:
    struct Message {
        Instant due;
        Bytes bytes;
    };

    void deliver();
    void schedule();

    Clock& m_clock;
    std::function<void(ByteView)> m_outlet;
    Timer m_timer;
    std::deque<Message> m_messages;
    bool m_open = true;
};

} // namespace arcscope::emulator
