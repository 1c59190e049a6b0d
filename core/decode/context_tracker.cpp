#include "core/decode/context_tracker.h"

#include "core/decode/bacnet_conversations.h"

namespace arcscope::decode {

namespace {

bool wantsAnyFrom(const FieldSet& wanted, Field first)
{
    return std::ranges::any_of(allFields().subspan(std::size_t(first)),
                               [&](const FieldInfo& info) { return wanted.contains(info.field); });
}

// Nearly every packet of a building network passes here and is no segment, so this looks at four bytes
// instead of decoding. The data is a system code, an LLC header and the NPDU (ASHRAE 135, 6.2 and 20.1).
bool isBacnetSegment(ByteView data)
{
    const auto byteAt = [&](std::size_t at) -> std::size_t { return at < data.size() ? data[at] : 0; };
    const std::size_t control = byteAt(5);
    std::size_t at = 6;
    if (control & 0x20)
        at += 3 + byteAt(at + 2);
    if (control & 0x08)
        at += 3 + byteAt(at + 2);
    if (control & 0x20)
        ++at;
    return (byteAt(at) & 0x08) != 0;
}

} // namespace

class ContextTracker::Relations {
public:
    Relations(const FieldSet& wanted, FieldSet alsoDecoded)
        : m_wantsBacnet(wantsAnyFrom(wanted, Field::ApduRequest))
        , m_wantsReplies(wanted.contains(Field::ApduRequest) || wanted.contains(Field::ApduResponseTime))
        , m_headers((alsoDecoded |= m_wantsBacnet ? bacnet::Conversations::headerFields() : FieldSet()) |=
                    {Field::ArcnetSequence, Field::ArcnetFragment, Field::ArcnetFragmentCount})
    {
    }

    // Gives the packet's dissection, if one was made that still fits the context.
    const Dissection* follow(const trace::Record& record, FrameContext& context)
    {
        if (!record.isPacket())
            return nullptr;
        ++m_packetIndex;
        const ByteView data = record.data();
        if (data.size() < 2 || record.outcome.isBad())
            return nullptr;
        const Payload payload = context.decodeAs->payloadOf(record, data[0]);
        return mayMatter(data, payload) ? relate(record, payload, context) : nullptr;
    }

private:
    Q_NEVER_INLINE const Dissection* relate(const trace::Record& record, Payload payload,
                                            FrameContext& context)
    {
        m_headers.decode(record, context);
        if (hasRfc1201Header(payload) && m_headers.first(Field::ArcnetFragment)) {
            context.datagram = joinFragment(record);
            context.awaitsFragments = m_fragments.isUnderWay({record.source().value()});
            if (!context.datagram)
                return nullptr;
            m_headers.decode(record, context);
        }
        m_conversations.follow(m_headers, m_packetIndex, context);
        if (!m_wantsReplies)
            context.request = context.openRequest =
                0; // with most requests passed over, it could be the wrong one
        return context.message ? nullptr : &m_headers;
    }

    bool mayMatter(ByteView data, Payload payload) const
    {
        if (payload == Payload::Bacnet)
            return m_wantsReplies || (m_wantsBacnet && isBacnetSegment(data));
        const bool mayBeFragment = hasRfc1201Header(payload) && data[1] != 0;
        return mayBeFragment || (m_wantsBacnet && payload != Payload::Data);
    }

    std::shared_ptr<const Reassembled> joinFragment(const trace::Record& record)
    {
        const Value* sequence = m_headers.first(Field::ArcnetSequence);
        if (!sequence || record.isCutShort())
            return nullptr;
        return m_fragments.add(
            record,
            {.key = {record.source().value()},
             .identity = sequence->number << 16 | record.data()[0] << 8 | record.destination().value(),
             .index = m_headers.number(Field::ArcnetFragment).value_or(1) - 1,
             .count = m_headers.number(Field::ArcnetFragmentCount),
             .bytes = record.frame.subspan(sequence->offset + sequence->length),
             .packetIndex = m_packetIndex});
    }

    std::uint64_t m_packetIndex = 0;
    bool m_wantsBacnet;
    bool m_wantsReplies;
    Dissection m_headers;
    Reassembler m_fragments{Reassembler::AtGap::GiveUp};
    bacnet::Conversations m_conversations;
};

// Reads ahead, and remembers the replies that it has passed.
class ContextTracker::Scout {
public:
    Scout(std::function<const trace::Record*()> nextRecord, const DecodeAs& decodeAs)
        : m_nextRecord(std::move(nextRecord))
        , m_tracker({Field::ApduRequest}, decodeAs)
    {
    }

    // It must be asked about every packet, in order.
    trace::RecordNumber replyTo(trace::RecordNumber request)
    {
        ++m_packetsAsked;
        while (m_packetsRead < m_packetsAsked + reachInPackets) {
            const trace::Record* record = m_nextRecord();
            if (!record)
                break;
            m_packetsRead += record->isPacket() ? 1 : 0;
            if (const trace::RecordNumber answered = m_tracker.follow(*record).request; answered >= request)
                m_replies[answered] = record->number;
        }
        const auto entry = m_replies.extract(request);
        return entry ? entry.mapped() : 0;
    }

private:
    std::function<const trace::Record*()> m_nextRecord;
    ContextTracker m_tracker;
    std::uint64_t m_packetsAsked = 0;
    std::uint64_t m_packetsRead = 0;
    std::unordered_map<trace::RecordNumber, trace::RecordNumber> m_replies;
};

ContextTracker::ContextTracker(const FieldSet& wanted, const DecodeAs& decodeAs, const FieldSet& alsoDecoded)
    : m_wanted(wanted)
    , m_alsoDecoded(alsoDecoded)
    , m_context{.decodeAs = std::make_shared<const DecodeAs>(decodeAs)}
{
    if (wantsAnyFrom(wanted, Field::ArcnetReassembledLength))
        m_relations = std::make_unique<Relations>(wanted, alsoDecoded);
}

ContextTracker::ContextTracker(ContextTracker&&) noexcept = default;
ContextTracker& ContextTracker::operator=(ContextTracker&&) noexcept = default;
ContextTracker::~ContextTracker() = default;

void ContextTracker::startAt(const trace::Snapshot& snapshot, trace::Row row)
{
    trace::Cursor cursor(snapshot);
    const trace::Record* before = row > snapshot.firstRow ? cursor.at(row - 1) : nullptr;
    m_scout.reset();
    if (!before || before->number != m_lastNumber) {
        *this = ContextTracker(m_wanted, *m_context.decodeAs, m_alsoDecoded);
        const trace::Row from =
            m_relations ? cursor.packetsBack(row, reachInPackets) : row - std::min<trace::Row>(row, 1);
        for (cursor.seek(from); cursor.position() < row;) {
            const trace::Record* record = cursor.next();
            if (!record || cursor.position() > row)
                break;
            follow(*record);
        }
    }
    if (!snapshot.empty())
        m_context.first = snapshot.firstTime;
    if (wantsLookAhead()) {
        cursor.seek(row);
        lookAheadIn([ahead = std::make_shared<trace::Cursor>(std::move(cursor))] { return ahead->next(); });
    }
}

void ContextTracker::lookAheadIn(std::function<const trace::Record*()> nextRecord)
{
    m_scout = std::make_unique<Scout>(std::move(nextRecord), *m_context.decodeAs);
}

void ContextTracker::relate(const trace::Record& record)
{
    m_lastNumber = record.number;
    m_context.datagram.reset();
    m_context.message.reset();
    m_context.awaitsFragments = false;
    m_context.request = m_context.openRequest = 0;
    m_context.reply = m_scout && record.isPacket() ? m_scout->replyTo(record.number) : 0;
    m_dissection = m_relations->follow(record, m_context);
}

} // namespace arcscope::decode
