// Decodes a record into typed values, in one pass that makes no text and stops where nothing deeper is
// wanted. Keep one Dissection for each thread and reuse it: packets then cause no allocation.
#pragma once

#include "core/decode/field.h"
#include "core/decode/frame_context.h"

#include <array>
#include <bit>
#include <vector>

namespace arcscope::decode {

// The bytes that a value lies in.
enum class Origin : std::uint8_t { Frame, Datagram, Message };

// One occurrence of a field.
struct Value {
    Field field;
    std::uint8_t depth;  // in the tree; protocols are at 0
    std::uint8_t header; // how many bytes of the range precede the content, as a BACnet tag does
    bool made;           // the content was put together in decoding, and the number locates it
    bool repeats;        // the value before it, under another field
    Origin origin;
    std::uint32_t offset; // in its origin
    std::uint32_t length; // 0 for a value that no bytes hold, such as the time
    std::uint64_t number;
    const Meaning* meaning; // mostly null

    // Whether it is there only for filters, so that trees and summaries leave it out.
    bool isHidden() const { return repeats || infoOf(field).hidden; }
    const Names* names() const { return meaning && meaning->names ? meaning->names : infoOf(field).names; }

    std::int64_t signedNumber() const { return std::int64_t(number); }
    double real() const { return std::bit_cast<double>(number); }
};

// Why decoding could not go on. It is the number in a Field::Damage.
enum class Damage : std::uint8_t {
    None,
    CutByCapture, // the packet was whole on the line, but the recording kept only its start
    TooShort,
    BadLength,
    BadHeader,
    BadTag,
    TooDeep,
    BadCrc,
};

class Dissection {
public:
    explicit Dissection(const FieldSet& wanted = FieldSet::all());

    // The record's bytes must outlive every use of the result.
    void decode(const trace::Record& record, const FrameContext& context = {});

    const trace::Record& record() const { return m_record; }

    // What frame.time_delta_displayed counts from. Whoever shows records says so, since only they know.
    void setPreviousShown(std::optional<Timestamp> time) { m_previousShown = time; }
    void markAsShown() { m_previousShown = m_record.time; }

    // The record's message, if decoding got that far, and the signal that a Field::MessageSignal stands for.
    // They last as long as the context's description.
    const messages::Message* message() const { return m_described; }
    const messages::Signal& signalOf(const Value& value) const
    {
        return m_described->signalList[value.number];
    }
    messages::Raw rawOf(const Value& value) const
    {
        return signalOf(value).rawIn(m_record.data()).value_or(0);
    }

    bool wants(Field field) const { return m_wanted[std::size_t(field)]; }

    // The wanted fields that the record has, in the order of the tree.
    std::span<const Value> values() const { return {m_values.data(), m_count}; }
    const Value* first(Field field) const;
    std::optional<std::uint64_t> number(Field field) const; // of the first occurrence

    // So that a filter can be tried on a part of the record. The predicate sees each value once, in order.
    template <typename Predicate>
    void keepValuesIf(Predicate isKept)
    {
        for (std::size_t i = 0, count = std::exchange(m_count, 0); i < count; ++i) {
            if (isKept(m_values[i]))
                m_values[m_count++] = m_values[i];
        }
    }

    // A value's content. Always ask here, because not all of it lies in the frame.
    ByteView bytes(const Value& value) const;
    ByteView bytes(Origin origin) const; // empty when the record completes no such thing

    // These two describe as much as was decoded, which is everything when Field::Damage is wanted.
    Field protocol() const { return m_protocol; } // the innermost, not counting plain data
    Damage damage() const { return m_damage; }

private:
    friend class FrameReader;

    std::array<bool, fieldCount> m_wanted{};
    Field m_deepest = Field::Frame;
    bool m_wantsFrame = false; // any field of the frame as a whole
    bool m_wantsTagFields = false;
    trace::Record m_record;
    std::shared_ptr<const Reassembled> m_datagram;
    std::shared_ptr<const Reassembled> m_message;
    const messages::Message* m_described = nullptr;
    std::optional<Timestamp> m_previousShown;
    std::vector<Value> m_values;
    std::size_t m_count = 0;
    Bytes m_made; // content that is not in the frame as it stands
    Field m_protocol = Field::Frame;
    Damage m_damage = Damage::None;
    Origin m_damageOrigin = Origin::Frame;
    std::size_t m_damageOffset = 0;
};

} // namespace arcscope::decode
