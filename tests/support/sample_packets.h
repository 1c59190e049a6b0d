// A well-formed packet of each kind that is decoded, put together from the protocols' specifications.
#pragma once

#include <QByteArray>

#include <vector>

namespace arcscope::test {

struct SamplePacket {
    QByteArray frame; // link type 7, from node 5 to node 1
    const char* protocol;
    const char* summary;
    bool wiresharkAgrees = true;
};

std::vector<SamplePacket> samplePackets();

} // namespace arcscope::test
