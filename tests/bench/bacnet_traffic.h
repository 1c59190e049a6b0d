// The packets of a building network, the same each time. A supervisor, node 1, polls 31 controllers and now
// and then writes to one; they answer, and report changes of value. Every packet is BACnet.
#pragma once

#include "core/base/bytes.h"

#include <random>

namespace arcscope::bench {

class BacnetTraffic {
public:
    ByteView next(); // source, destination, data; it lasts until the next call

private:
    void begin(int source, int destination, int npduControl);
    void append(std::initializer_list<int> bytes);
    void appendPresentValueOf(int instance);
    void appendReal();

    std::mt19937 m_dice{1};
    Bytes m_frame;
    enum class Due { Nothing, Value, Acknowledgement } m_due = Due::Nothing;
    int m_node = 0;
    int m_instance = 0;
    int m_invokeId = 0;
};

// As a pcap, so that tcpdump reads it too. The packets are 2 ms apart.
void writeBacnetTrace(const QString& path, std::uint64_t packets);

} // namespace arcscope::bench
