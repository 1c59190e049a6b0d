#include "core/decode/decoder.h"

namespace arcscope::decode {

Decoder::Decoder(const DecodeAs& decodeAs, const FieldSet& alsoWanted, const FieldSet& alsoDecoded)
    : m_tracker(FieldSet{Field::ApduResponseTime} |= alsoWanted, decodeAs, bacnetFactFields() |= alsoDecoded)
    , m_dissection(bacnetFactFields() |= alsoDecoded)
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
        if (!readBacnetFacts(*dissection, m_bacnet))
            return {record, context, *dissection, nullptr, nullptr};
        m_bacnet.fromServer |= context.request != 0; // whatever an abort says of itself
        return {record, context, *dissection, nullptr, &m_bacnet};
    case trace::RecordKind::Event: break;
    }
    m_event = trace::Event::of(record);
    return {record, context, *dissection, &*m_event, nullptr};
}

} // namespace arcscope::decode
