// Packets and events with times of a test's choosing, to be read as records or saved as a pcapng.
#pragma once

#include "core/trace/record.h"

#include <vector>

namespace arcscope::test {

// Link type 7 frames. The NPDU's header is that of a message on the local network, unless one is given.
QByteArray bacnetFrame(int from, int to, const char* apduDigits, const char* npduDigits = "0100");

class PacketLog {
public:
    // Each record comes this long after the one before.
    PacketLog& add(const QByteArray& frame, Duration pause = 1ms);
    PacketLog& addEvent(const QByteArray& line, Duration pause = 1ms);

    std::vector<trace::Record> records() const; // they last as long as the log
    QByteArray pcapng() const;

private:
    struct Entry {
        QByteArray frame;
        Duration time; // since the epoch
        bool isEvent = false;
    };

    std::vector<Entry> m_entries;
};

} // namespace arcscope::test
