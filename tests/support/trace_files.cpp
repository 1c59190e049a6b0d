#include "tests/support/trace_files.h"

#include "tests/support/process.h"

namespace arcscope::test {

namespace {

QByteArray paddedToWords(const QByteArray& bytes)
{
    return bytes + QByteArray(-bytes.size() & 3, '\0');
}

} // namespace

QByteArray pcapFile(const QList<QByteArray>& frames, PcapForm form)
{
    const PcapngBlocks order{form.bigEndian};
    QByteArray file = order.number(form.nanoseconds ? 0xA1B23C4D : 0xA1B2C3D4, 4) + order.number(2, 2)
        + order.number(4, 2) + order.number(0, 8) + order.number(65535, 4) + order.number(form.linkType, 4);
    std::uint32_t second = sampleSecond;
    for (const QByteArray& frame : frames)
        file += order.number(second++, 4) + order.number(250, 4) + order.number(frame.size(), 4).repeated(2)
            + frame;
    return file;
}

QByteArray PcapngBlocks::number(std::uint64_t value, int size) const
{
    QByteArray bytes(size, '\0');
    for (int i = 0; i < size; ++i)
        bytes[bigEndian ? size - 1 - i : i] = char(value >> (8 * i));
    return bytes;
}

QByteArray PcapngBlocks::option(int code, const QByteArray& value) const
{
    return number(code, 2) + number(value.size(), 2) + paddedToWords(value);
}

QByteArray PcapngBlocks::block(std::uint32_t type, const QByteArray& body) const
{
    const QByteArray padded = paddedToWords(body);
    const QByteArray length = number(padded.size() + 12, 4);
    return number(type, 4) + length + padded + length;
}

QByteArray PcapngBlocks::section(int majorVersion) const
{
    return block(0x0A0D0D0A,
                 number(0x1A2B3C4D, 4) + number(majorVersion, 2) + number(0, 2) + QByteArray(8, '\xFF'));
}

QByteArray PcapngBlocks::interface(int linkType, const QByteArray& options, std::uint32_t snapLength) const
{
    return block(1, number(linkType, 2) + number(0, 2) + number(snapLength, 4) + options);
}

QByteArray PcapngBlocks::packet(int index, std::uint64_t ticks, const QByteArray& frame,
                                const QByteArray& options) const
{
    return block(6,
                 number(index, 4) + number(ticks >> 32, 4) + number(ticks, 4)
                     + number(frame.size(), 4).repeated(2) + paddedToWords(frame) + options);
}

QByteArray PcapngBlocks::simplePacket(const QByteArray& frame, std::uint32_t originalLength) const
{
    return block(3, number(originalLength, 4) + frame);
}

QByteArray eventFrame(const QByteArray& line)
{
    return hex("000c0008") + "syslog" + hex("0000 00000000") + line;
}

QByteArray gzipped(const QByteArray& bytes)
{
    return runProgram("gzip", {"-c"}, bytes).out;
}

} // namespace arcscope::test
