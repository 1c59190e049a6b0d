#include "core/decode/decoder.h"

namespace arcscope::decode {

Decoder::Decoder(const DecodeAs& decodeAs, const FieldSet& alsoWanted)
    : m_tracker(FieldSet{Field::ApduResponseTime} |= alsoWanted, decodeAs, bacnetFactFields())
    , m_dissection(bacnetFactFields())
{
}

Decoded Decoder::decode(const trace::Record& record)
{
    const FrameContext& context = m_tracker.follow(record);
    const Dissection* dissection = m_tracker.dissection();
    if (!dissection) {
        m_dissection.decode(record, context);
        dissection = &m_dissection;
    }
    switch (record.kind()) {
    case trace::RecordKind::Packet:

        return {record, context, *dissection, nullptr,
                readBacnetFacts(*dissection, m_bacnet) ? &m_bacnet : nullptr};
    case trace::RecordKind::Event: break;
    }
    m_event = trace::Event::of(record);
    return {record, context, *dissection, &*m_event, nullptr};
}

} // namespace arcscope::decode
