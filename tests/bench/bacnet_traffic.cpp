#include "tests/bench/bacnet_traffic.h"

#include "core/trace/trace_writer.h"

#include <bit>

namespace arcscope::bench {

void BacnetTraffic::append(std::initializer_list<int> bytes)
{
    for (const int byte : bytes)
        m_frame.push_back(std::uint8_t(byte));
}

void BacnetTraffic::begin(int source, int destination, int npduControl)
{
    m_frame.clear();
    append({source, destination, 0xcd, 0x82, 0x82, 0x03, 0x01, npduControl});
}

void BacnetTraffic::appendPresentValueOf(int instance)
{
    append({0x0c, 0x00, 0x00, 0x00, instance, 0x19, 85});
}

void BacnetTraffic::appendReal()
{
    const auto bits = std::bit_cast<std::int32_t>(15.0F + float(m_dice() % 150) / 10);
    append({0x44, bits >> 24, bits >> 16, bits >> 8, bits});
}

ByteView BacnetTraffic::next()
{
    constexpr int supervisor = 1;
    constexpr int expectsReply = 0x04;
    constexpr int readProperty = 12;
    constexpr int writeProperty = 15;

    const Due due = std::exchange(m_due, Due::Nothing);
    if (due == Due::Acknowledgement) {
        begin(m_node, supervisor, 0);
        append({0x20, m_invokeId, writeProperty});
        return m_frame;
    }
    if (due == Due::Value) {
        begin(m_node, supervisor, 0);
        append({0x30, m_invokeId, readProperty});
        appendPresentValueOf(m_instance);
        append({0x3e});
        appendReal();
        append({0x3f});
        return m_frame;
    }

    m_node = 2 + int(m_dice() % 31);
    m_instance = 1 + int(m_dice() % 120);
    const auto throwOfDice = m_dice() % 20;
    if (throwOfDice < 4) { // a change of value, with status flags
        begin(m_node, supervisor, 0);
        append({0x10, 2, 0x09, 1, 0x1c, 0x02, 0, 0, m_node, 0x2c, 0, 0, 0, m_instance, 0x39, 60});
        append({0x4e, 0x09, 85, 0x2e});
        appendReal();
        append({0x2f, 0x09, 111, 0x2e, 0x82, 0x04, 0x00, 0x2f, 0x4f});
        return m_frame;
    }
    const bool writes = throwOfDice == 4;
    m_invokeId = (m_invokeId + 1) % 256;
    m_due = writes ? Due::Acknowledgement : Due::Value;
    begin(supervisor, m_node, expectsReply);
    append({0x00, 0x03, m_invokeId, writes ? writeProperty : readProperty});
    appendPresentValueOf(m_instance);
    if (writes) {
        append({0x3e});
        appendReal();
        append({0x3f});
    }
    return m_frame;
}

void writeBacnetTrace(const QString& path, std::uint64_t packets)
{
    trace::TraceWriter writer(path, trace::FileFormat::Pcap, {});
    BacnetTraffic traffic;
    trace::Record record{.time = Timestamp(1'700'000'000s)};
    while (++record.number <= packets) {
        record.time += 2ms;
        record.frame = traffic.next();
        record.originalLength = std::uint32_t(record.frame.size());
        writer.write(record);
    }
    writer.commit();
}

} // namespace arcscope::bench
