// Builds pcap and pcapng files byte by byte from their specifications, without the writers under test.
#pragma once

#include <QByteArray>
#include <QList>

namespace arcscope::test {

inline QByteArray hex(const char* digits)
{
    return QByteArray::fromHex(digits);
}

constexpr std::uint32_t sampleSecond = 1'700'000'000;

struct PcapForm {
    int linkType = 7;
    bool bigEndian = false;
    bool nanoseconds = false;
};

// Frame i is stamped sampleSecond + i, and 250 ticks.
QByteArray pcapFile(const QList<QByteArray>& frames, PcapForm form = {});

struct PcapngBlocks {
    bool bigEndian = false;

    QByteArray number(std::uint64_t value, int size) const;
    QByteArray option(int code, const QByteArray& value) const;
    QByteArray block(std::uint32_t type, const QByteArray& body) const;

    QByteArray section(int majorVersion = 1) const;
    QByteArray interface(int linkType, const QByteArray& options = {}, std::uint32_t snapLength = 0) const;
    QByteArray packet(int index, std::uint64_t ticks, const QByteArray& frame,
                      const QByteArray& options = {}) const;
    QByteArray simplePacket(const QByteArray& frame, std::uint32_t originalLength) const;
};

// A record of link type 252 that carries the line.
QByteArray eventFrame(const QByteArray& line);

// By the gzip program.
QByteArray gzipped(const QByteArray& bytes);

} // namespace arcscope::test
