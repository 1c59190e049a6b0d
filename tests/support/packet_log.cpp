#include "tests/support/packet_log.h"

#include "tests/support/trace_files.h"

namespace arcscope::test {

QByteArray bacnetFrame(int from, int to, const char* apduDigits, const char* npduDigits)
{
    return QByteArray(1, char(from)) + char(to) + hex("cd828203") + hex(npduDigits) + hex(apduDigits);
}

PacketLog& PacketLog::add(const QByteArray& frame, Duration pause)
{
    m_entries.push_back(
        {frame, m_entries.empty() ? std::chrono::seconds(sampleSecond) : m_entries.back().time + pause});
    return *this;
}

PacketLog& PacketLog::addEvent(const QByteArray& line, Duration pause)
{
    add(eventFrame(line), pause);
    m_entries.back().isEvent = true;
    return *this;
}

std::vector<trace::Record> PacketLog::records() const
{
    std::vector<trace::Record> all;
    all.reserve(m_entries.size());
    for (const Entry& entry : m_entries) {
        all.push_back({all.size() + 1, Timestamp(entry.time),
                       entry.isEvent ? trace::Layout::Event : trace::Layout::Arcnet, viewOf(entry.frame),
                       std::uint32_t(entry.frame.size())});
    }
    return all;
}

QByteArray PacketLog::pcapng() const
{
    const PcapngBlocks blocks;
    QByteArray file = blocks.section() + blocks.interface(7) + blocks.interface(252);
    for (const Entry& entry : m_entries)
        file += blocks.packet(entry.isEvent ? 1 : 0, entry.time / 1us, entry.frame);
    return file;
}

} // namespace arcscope::test
