#include "core/decode/context_finder.h"

#include "core/decode/bacnet.h"
#include "core/decode/context_tracker.h"

namespace arcscope::decode {

ContextFinder::ContextFinder(const FieldSet& wanted, const DecodeAs& decodeAs)
    : m_wanted(wanted)
    , m_decodeAs(std::make_shared<const DecodeAs>(decodeAs))
    , m_headers({Field::ArcnetFragment, Field::ApduType, Field::ApduMoreSegments, Field::ApduSegment,
                 Field::ApduSequenceNumber})
{
}

void ContextFinder::setSnapshot(const trace::Snapshot& snapshot)
{
    if (snapshot.index != m_cursor.snapshot().index) {
        m_found.clear();
    } else if (m_wanted.contains(Field::ApduReply)) { // one may have come since
        const trace::Row end = m_cursor.snapshot().endRow;
        const trace::Row undecided = m_found.empty() ? end : m_cursor.packetsBack(end, reachInPackets);
        std::erase_if(m_found, [&](const auto& entry) {
            return entry.second.reply == 0 && end < snapshot.endRow && entry.first >= undecided;
        });
    }
    m_cursor.setSnapshot(snapshot);
    m_scan.setSnapshot(snapshot);
}

void ContextFinder::setDecodeAs(const DecodeAs& decodeAs)
{
    m_decodeAs = std::make_shared<const DecodeAs>(decodeAs);
    m_found.clear();
}

FrameContext ContextFinder::at(trace::Row row)
{
    if (const auto found = m_found.find(row); found != m_found.end())
        return found->second;
    FrameContext context{.first = m_cursor.snapshot().firstTime, .decodeAs = m_decodeAs};
    if (const trace::Record* previous = row > 0 ? m_cursor.at(row - 1) : nullptr)
        context.previous = previous->time;
    relate(row, context);
    return context;
}

ContextFinder::Needs ContextFinder::needsOf(const trace::Record& record, const FrameContext& context)
{
    using bacnet::PduType;
    m_headers.decode(record, context);
    if (const auto fragment = m_headers.number(Field::ArcnetFragment); fragment && !context.datagram)
        return {.datagram = *fragment > 1};
    if (m_headers.protocol() != Field::Apdu)
        return {};
    const auto type = PduType(m_headers.number(Field::ApduType).value_or(0));
    const bool isReply = type >= PduType::SimpleAck && type != PduType::SegmentAck
        && m_headers.number(Field::ApduSequenceNumber).value_or(0) == 0;
    return {.message = m_headers.first(Field::ApduSegment) && m_headers.number(Field::ApduMoreSegments) == 0U
                && !context.message,
            .request = isReply && context.request == 0
                && (m_wanted.contains(Field::ApduRequest) || m_wanted.contains(Field::ApduResponseTime)),
            .reply = type == PduType::ConfirmedRequest && m_wanted.contains(Field::ApduReply)};
}

// What belongs together is nearly always close by, so the search widens only while something is missing.
void ContextFinder::relate(trace::Row row, FrameContext& context)
{
    constexpr std::size_t maxRemembered = 128;
    constexpr std::uint64_t widening = 8;
    const trace::Record* record = m_cursor.at(row);
    if (!record)
        return;
    std::uint64_t distance = 0; // in packets
    trace::Row from = row;
    Needs needs = needsOf(*record, context);
    while ((needs.datagram || needs.message || needs.request) && distance < reachInPackets) {
        distance = std::max(distance, widening) * widening;
        from = m_scan.packetsBack(row, distance);
        lookBack(row, from, context);
        needs = needsOf(*record, context);
        if (needs.datagram && context.awaitsFragments)
            break;
    }
    if (needs.reply)
        context.reply = findReply(from, record->number, record->orderedTime());
    if (distance == 0 && !needs.reply)
        return;
    if (m_found.size() >= maxRemembered)
        m_found.clear();
    m_found[row] = context;
}

void ContextFinder::lookBack(trace::Row row, trace::Row from, FrameContext& context)
{
    ContextTracker tracker(m_wanted, *m_decodeAs);
    m_scan.seek(from);
    for (const trace::Record* record = nullptr; (record = m_scan.next()) && m_scan.position() <= row + 1;) {
        const FrameContext& tracked = tracker.follow(*record);
        if (m_scan.position() == row + 1) {
            context.datagram = tracked.datagram;
            context.awaitsFragments = tracked.awaitsFragments;
            context.message = tracked.message;
            context.request = tracked.request;
            context.responseTime = tracked.responseTime;
        }
    }
}

trace::RecordNumber ContextFinder::findReply(trace::Row from, trace::RecordNumber request, Timestamp time)
{
    ContextTracker tracker({Field::ApduRequest}, *m_decodeAs);
    m_scan.seek(from);
    std::uint64_t packetsAfter = 0;
    while (const trace::Record* record = m_scan.next()) {
        if (tracker.follow(*record).request == request)
            return record->number;
        if (record->number > request && record->isPacket()
            && (++packetsAfter > reachInPackets || !isWithinReach(record->orderedTime(), time)))
            break;
    }
    return 0;
}

} // namespace arcscope::decode
